import * as problems from "../../diagnostics/catalogue/config.js";
import { overlay, type Setting } from "../setting.js";
import type { Resolved, SectionReader } from "./reader.js";

export const readSessionState: SectionReader = (section, inherited, { report }) => {
  const sessionState = overlay(inherited.sessionState, section);
  if (section.text("mode") !== "Custom") return { sessionState };

  const name = section.text("customProvider")?.toLowerCase();
  const provider = section.child("providers")?.children.findLast((entry) => entry.text("name")?.toLowerCase() === name);
  if (!provider || !/redis/i.test(provider.text("type") ?? "")) {
    const instead = 'Sessions stay in the process; mode="Redis" shares them.';
    report(problems.unsupportedSetting("A session provider other than Redis", instead), section.spanOf("mode"));
    return { sessionState: { ...sessionState, mode: "InProc" } };
  }
  return {
    sessionState: { ...sessionState, mode: "Redis", connectionString: redisUrl(redisOptions(provider, inherited)) },
  };
};

interface RedisOptions {
  readonly host?: string;
  readonly port?: string;
  readonly password?: string;
  readonly ssl?: string;
  readonly database?: string;
}

/** Microsoft's provider takes its address in parts, or as a connection string, or as the name of one. */
function redisOptions(provider: Setting, { connectionStrings, appSettings }: Resolved): RedisOptions | string {
  const given = provider.text("connectionString");
  if (!given) {
    const [host, port, password, ssl, database] = ["host", "port", "accessKey", "ssl", "databaseId"].map((name) =>
      provider.text(name),
    );
    return { host, port, password, ssl, database };
  }
  const whole =
    connectionStrings.find(({ name }) => name === given)?.connectionString ??
    appSettings.find(({ key }) => key === given)?.value ??
    given;
  if (whole.includes("://")) return whole;
  const option = (name: string): string | undefined => new RegExp(`,\\s*${name}=([^,]*)`, "i").exec(whole)?.[1];
  const [host, port] = whole.split(",")[0].trim().split(":");
  return { host, port, password: option("password"), ssl: option("ssl"), database: option("defaultDatabase") };
}

function redisUrl(options: RedisOptions | string): string {
  if (typeof options === "string") return options;
  const { host, port, password, ssl, database } = options;
  const isSecure = ssl?.toLowerCase() === "true";
  const credentials = password ? `:${encodeURIComponent(password)}@` : "";
  const address = `${host || "127.0.0.1"}:${port || (isSecure ? 6380 : 6379)}`;
  return `${isSecure ? "rediss" : "redis"}://${credentials}${address}${database ? `/${database}` : ""}`;
}
