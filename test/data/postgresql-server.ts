import { execFileSync } from "node:child_process";
import { chownSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { whenDone } from "../support/clean-up.js";
import { findProgram, temporaryFolder } from "../support/index.js";

const DEBIAN = "/usr/lib/postgresql";
const PASSWORD = "semi;colon";

export const initdb = findProgram(
  "initdb",
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin/initdb")) : []),
);

/** Starts a server of its own in a temporary folder, and gives the connection string. */
export async function startPostgreSql(): Promise<string> {
  const folder = temporaryFolder();
  // PostgreSQL refuses to run as root.
  const id = (flag) => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
  const user = process.getuid?.() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program, ...args) =>
    execFileSync(join(dirname(initdb), program), args, { ...user, cwd: folder, stdio: "ignore" });

  const port = await freePort();
  writeFileSync(join(folder, "password"), PASSWORD);
  run(
    "initdb",
    "-D",
    "data",
    "-U",
    "shop",
    "--pwfile=password",
    "--auth=scram-sha-256",
    "-E",
    "UTF8",
    "--locale=C",
    "--no-sync",
  );
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off`;
  run("pg_ctl", "start", "-D", "data", "-w", "-l", "log", "-o", options);
  whenDone(() => void run("pg_ctl", "stop", "-D", "data", "-m", "immediate"));
  return `Host=127.0.0.1;Port=${port};Database=postgres;Username=shop;Password='${PASSWORD}'`;
}

function freePort(): Promise<number> {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address() as { port: number };
      server.close(() => resolve(port));
    });
  });
}
