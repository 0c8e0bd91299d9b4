/** Where the running site reports to whoever operates it. */
export type Log = (level: "info" | "warning" | "error", message: string) => void;

export const consoleLog: Log = (level, message) => {
  // Messages quote visitors, who must not be able to forge a line of the log or to command the terminal.
  const text = message.replace(/[^\n\t -~\xa0-\uffff]/g, "?").replaceAll("\n", "\n  ");
  process.stderr.write(`${new Date().toISOString()} ${level}: ${text}\n`);
};
