import { Page, type RepeaterCommandEventArgs } from "aspxc/runtime";
import { firstTasks, type Task } from "./App_Code/tasks.js";

// Status, NewTask and TaskList are the controls in Default.aspx: aspxc declares them, with their types.
export class TasksPage extends Page {
  protected Page_Load(): void {
    if (!this.IsPostBack) this.show(this.tasks);
  }

  protected Add_Click(): void {
    const title = this.NewTask.Text.trim();
    if (title) this.show([...this.tasks, { title, done: false }]);
    this.NewTask.Text = "";
  }

  protected TaskList_ItemCommand(sender: unknown, e: RepeaterCommandEventArgs): void {
    this.show(this.tasks.map((task, index) => (index === e.Item.ItemIndex ? { ...task, done: !task.done } : task)));
  }

  private get tasks(): Task[] {
    return this.Session.Get<Task[]>("tasks") ?? firstTasks();
  }

  private show(tasks: Task[]): void {
    this.Session.Set("tasks", tasks);
    this.Status.Text = `${tasks.filter((task) => task.done).length} of ${tasks.length} done`;
    this.TaskList.DataSource = tasks;
    this.TaskList.DataBind();
  }
}
