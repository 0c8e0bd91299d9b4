import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./processes.js";

export interface Load {
  readonly url: string;
  readonly form?: URLSearchParams;
}

/** Sends requests with wrk on eight connections. `folder` takes the script that a POST needs. */
export async function applyLoad(
  { url, form }: Load,
  seconds: number,
  folder: string,
): Promise<{ requests: number; rate: number }> {
  const args = ["-t1", "-c8", `-d${seconds}s`, "--timeout", "10s", url];
  if (form) {
    const script = join(folder, "post.lua");
    const type = `wrk.headers["Content-Type"] = "application/x-www-form-urlencoded"`;
    writeFileSync(script, `wrk.method = "POST"\n${type}\nwrk.body = "${form}"\n`);
    args.unshift("-s", script);
  }
  const { output } = await run({ program: "wrk", args });
  if (output.includes("Non-2xx")) throw new Error(`Requests to ${url} failed:\n${output}`);
  return {
    requests: Number(/(\d+) requests in/.exec(output)![1]),
    rate: Number(/Requests\/sec:\s*([\d.]+)/.exec(output)![1]),
  };
}
