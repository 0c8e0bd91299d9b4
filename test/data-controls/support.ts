import { formPage, type Visitor } from "../support/index.js";

/** Seven tools in memory. `Tools.Calls` tells what the controls asked for. */
export const toolsModule = `
export interface Tool { Id: number; Name: string; Price: number; Listed: boolean }

const NAMES = ["Saw", "Awl", "File", "Drill", "Plane", "Clamp", "Rasp"];
export const later = () => new Promise<void>((resolve) => setImmediate(resolve));

export class Tools {
  static Items: Tool[] = [];
  static Calls: string[] = [];

  static Reset(count = NAMES.length) {
    Tools.Items = NAMES.slice(0, count).map((Name, index) => ({ Id: 11 + index, Name, Price: index + 0.5, Listed: index % 2 === 0 }));
  }
  static async All() { await later(); Tools.Calls.push("all"); return Tools.Items; }
  static Count() { return Tools.Items.length; }
  static Page(startRowIndex: number, maximumRows: number) {
    Tools.Calls.push(startRowIndex + "+" + maximumRows);
    return Tools.Items.slice(startRowIndex, maximumRows > 0 ? startRowIndex + maximumRows : undefined);
  }
  static async Rename(id: number, name: string | null) {
    await later();
    if (!name) throw new Error("A tool needs a name");
    Tools.Items.find((tool) => tool.Id === id)!.Name = name;
  }
  static Add(name: string) { Tools.Items.push({ Id: 99, Name: name, Price: 0, Listed: false }); }
  static Remove(id: number) { Tools.Items = Tools.Items.filter((tool) => tool.Id !== id); }
}`;

export const toolsFiles = {
  "App_Code/Tools.ts": toolsModule,
  "Web.config": `<configuration><system.web><globalization culture="en-US" /><httpRuntime targetFramework="4.5" /><customErrors mode="Off" /></system.web></configuration>`,
};

const changes = `UpdateMethod="Rename" InsertMethod="Add" DeleteMethod="Remove"`;

/**
 * A page with the data sources "All" and "Paged", whose tools are made anew on each first visit: `?count=` of them.
 * The element "Log" shows what the page passes to `log`, and "Calls" the selects of this request.
 */
export function toolsPage(markup: string, members = "", attributes = ""): string {
  return formPage(
    `${markup}
    <asp:ObjectDataSource ID="All" runat="server" TypeName="Tools" SelectMethod="All" ${changes} />
    <asp:ObjectDataSource ID="Paged" runat="server" TypeName="Tools" SelectMethod="Page" SelectCountMethod="Count" EnablePaging="true" ${changes} />
    <asp:Button ID="Again" runat="server" CausesValidation="false" />
    <p id="Log"><%: logged.join("; ") %></p><p id="Calls"><%: Tools.Calls.join(" ") %></p>`,
    `logged: string[] = [];
    log(...values: unknown[]) { logged.push(values.map((value) => (typeof value === "string" ? value : JSON.stringify(value instanceof OrderedDictionary ? Object.fromEntries(value) : value))).join(" ")); }
    Page_PreInit() { Tools.Calls = []; if (!IsPostBack) Tools.Reset(Number(Request.QueryString.Get("count") ?? 7)); }
    ${members}`,
    attributes,
  );
}

const tidy = (text: string) => text.replace(/\s+/g, " ").trim();

/** The text of each row of a table, with "|" between its cells, or a pager's. */
export function rowsOf(visitor: Visitor, id = "Grid"): string[] {
  const table = visitor.element(id);
  const nested = new Set(
    table
      .all("table")
      .filter((each) => each !== table)
      .flatMap((each) => each.all("tr")),
  );
  return table
    .all("tr")
    .filter((row) => !nested.has(row))
    .map((row) => {
      const cells = row.all().filter((cell) => /^t[dh]$/.test(cell.tag) && cell.all("table").length === 0);
      return cells.map((cell) => tidy(cell.text)).join("|");
    });
}

export function textOf(visitor: Visitor, id: string): string {
  return tidy(visitor.text(id));
}

/** The `href` of a link that posts back. */
export function post(target: string, argument = ""): string {
  return `href="javascript:__doPostBack('${target}','${argument}')"`;
}

export const PLAIN_TABLE = `cellspacing="0" style="border-collapse:collapse"`;
export const RULED_TABLE = `${PLAIN_TABLE} rules="all" border="1"`;
