import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runCli } from "../support/cli.js";
import { type Files, Site, writeSite } from "../support/site.js";

/** Ports a C# site. `read` gives a file of the new site, and `again` ports into the same folder once more. */
export async function ported(files: Files) {
  const [source, site] = [writeSite(files), new Site()];
  const again = () => runCli(["port", source.folder, site.folder, "--format", "json"]);
  const read = (path: string) =>
    existsSync(join(site.folder, path)) ? readFileSync(join(site.folder, path), "utf8") : undefined;
  return { source, site, run: await again(), again, read };
}

/** A C# page with a label, `Out`. */
export function page(name: string): string {
  return `<%@ Page Language="C#" CodeBehind="${name}.aspx.cs" Inherits="${name}" %><asp:Label ID="Out" runat="server" />`;
}

/** Its class. The body of `Page_Load` starts on line 4. */
export function codeBehind(name: string, onLoad: string): string {
  return `using System;
public partial class ${name} : System.Web.UI.Page {
  protected void Page_Load(object sender, EventArgs e) {
    ${onLoad}
  }
}`;
}
