export interface Task {
  title: string;
  done: boolean;
}

export function firstTasks(): Task[] {
  return [
    { title: "Run the site", done: true },
    { title: "Change the heading in Default.aspx", done: false },
    { title: "Misspell Item.title, and read the error", done: false },
  ];
}
