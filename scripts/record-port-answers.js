// Runs each snippet in fixtures/port/snippets on Mono, and writes what it says beside it. The tests need only those files.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const snippets = "fixtures/port/snippets";
const scratch = mkdtempSync(join(tmpdir(), "aspxc-snippets-"));
const [main, program] = [join(scratch, "Main.cs"), join(scratch, "Main.exe")];

try {
  for (const file of readdirSync(snippets).filter((name) => name.endsWith(".cs"))) {
    const name = basename(file, ".cs");
    writeFileSync(
      main,
      `class Recorder { static void Main() {
        System.Threading.Thread.CurrentThread.CurrentCulture = new System.Globalization.CultureInfo("en-US");
        ${name}.Run();
        System.Console.Write(Answers.Take());
      } }`,
    );
    const sources = [main, "fixtures/port/Answers.cs", join(snippets, file)];
    execFileSync(
      "mcs",
      [
        "-warn:0",
        "-r:System.Data",
        "-r:System.Data.DataSetExtensions",
        "-r:Mono.Data.Sqlite",
        `-out:${program}`,
        ...sources,
      ],
      {
        stdio: "inherit",
      },
    );
    writeFileSync(
      join(snippets, `${name}.txt`),
      execFileSync("mono", [program], { cwd: scratch, env: { ...process.env, LC_ALL: "C.UTF-8" } }),
    );
  }
} finally {
  rmSync(scratch, { recursive: true });
}
