import { expect, test } from "vitest";
import { formPage, servedSite, writeSite } from "../support/index.js";

const APP_CODE = {
  "App_Code/kinds.ts": `export enum Level { Low, High = 5 }
    export const Shape = { Round: "round", Square: "square" } as const;
    export type Shape = (typeof Shape)[keyof typeof Shape];`,
  "App_Code/base/card.ts": `import * as asp from "aspxc/runtime";
    export default abstract class Card<Item extends asp.Control> extends asp.CompositeControl {
      Body: asp.ITemplate<Item> | null = null;
      protected abstract createItem(): Item;
      protected override CreateChildControls(): void {
        const item = this.createItem();
        this.Body?.InstantiateIn(item);
        this.Controls.Add(item);
        item.DataBind();
      }
    }`,
  "App_Code/widgets.ts": `import { Control, EventArgs, EventHandler, type HtmlTextWriter, TextBoxMode, type Unit, WebControl } from "aspxc/runtime";
    import Card from "./base/card.js";
    import { Level, Shape } from "./kinds.js";
    const DEFAULT_MAX = 5;
    export class Mark { At = 0; }
    export class Gauge extends WebControl {
      Max = DEFAULT_MAX; Lit = false; Level = Level.Low; Shape: Shape = Shape.Round; Mode: TextBoxMode = "SingleLine";
      Gap: Unit = ""; Tags: string[] = []; Side: "left" | "right" = "left";
      readonly Marks: Mark[] = [];
      readonly Shown = new EventHandler();
      constructor(public Scale = 1) { super(); }
      protected override OnLoad(): void { this.Shown.Invoke(this, EventArgs.Empty); }
      protected override RenderContents(writer: HtmlTextWriter): void {
        const { Max, Lit, Level, Shape, Mode, Gap, Tags, Side, Marks, Scale } = this;
        writer.WriteEncodedText(JSON.stringify({ Max, Lit, Level, Shape, Mode, Gap, Tags, Side, Marks, Scale }));
      }
    }
    export class Person extends Control { override readonly IsNamingContainer = true; Nickname = "Ada"; }
    export class PersonCard extends Card<Person> { protected createItem(): Person { return new Person(); } }`,
};

const doubler = (name) => `import { WebControl } from "aspxc/runtime";
  export class ${name} extends WebControl {
    Count = 0;
    RenderContents(writer) { writer.Write(this.Count + this.Count); }
  }`;
const manifest = (name, more) => JSON.stringify({ name, version: "1.0.0", type: "module", ...more });
const LIBRARIES = {
  "package.json": JSON.stringify({ type: "module", dependencies: { typed: "1.0.0", plain: "1.0.0" } }),
  "Bin/Meters.js": doubler("Meter"),
  "node_modules/plain/package.json": manifest("plain", { main: "lib/main.js" }),
  "node_modules/plain/lib/main.js": doubler("Plain"),
  "node_modules/typed/package.json": manifest("typed", {
    exports: { types: "./types/index.d.ts", default: "./index.js" },
  }),
  "node_modules/typed/index.js": doubler("Typed"),
  "node_modules/typed/types/index.d.ts": `export { Inner as Typed } from "./inner.js";`,
  "node_modules/typed/types/inner.d.ts": `import { WebControl } from "aspxc/runtime";
    export declare class Inner extends WebControl { Count: number; }`,
};

const register = (prefix, assembly = "") =>
  `<%@ Register TagPrefix="${prefix}" Namespace="Widgets" ${assembly && `Assembly="${assembly}"`} %>`;

const site = servedSite({
  ...APP_CODE,
  ...LIBRARIES,
  "Own.aspx":
    register("my") +
    formPage(
      `<my:Gauge ID="G" runat="server" max="9" Lit="TRUE" Level="high" Shape="Square" Mode="multiline" Gap="4" Tags="a, b" Side="Right" Scale="0.5" OnShown="Seen">
       <Marks><my:Mark At="3" /></Marks>
     </my:Gauge>
     <my:PersonCard ID="Card" runat="server"><Body><%# Container.Nickname %></Body></my:PersonCard><asp:Label ID="Log" runat="server" />`,
      `Seen() { Log.Text = "seen"; }`,
    ),
  "Libraries.aspx":
    register("b", "Meters") +
    register("t", "typed") +
    register("p", "plain") +
    formPage(
      `<b:Meter ID="B" runat="server" Count="1" /><t:Typed ID="T" runat="server" Count="2" /><p:Plain ID="P" runat="server" Count="3" />`,
    ),
  "Badge.ascx": `<%@ Control %><script runat="server">Rank: Level = Level.Low; Count = 0;</script><b id="badge"><%= Rank + Count %></b>`,
  "Inline.aspx": `<%@ Register TagPrefix="u" TagName="Badge" Src="Badge.ascx" %>${formPage(`<u:Badge runat="server" Rank="High" Count="2" />`)}`,
});

test("attributes of a control in App_Code are converted by their types", async () => {
  const visitor = await site.visit("/Own.aspx");
  expect(JSON.parse(visitor.text("G"))).toEqual({
    Max: 9,
    Lit: true,
    Level: 5,
    Shape: "square",
    Mode: "MultiLine",
    Gap: "4px",
    Tags: ["a", "b"],
    Side: "right",
    Marks: [{ At: 3 }],
    Scale: 0.5,
  });
  expect(visitor.text("Log")).toBe("seen");
});

test("a template's container comes through a generic base class", async () => {
  expect((await site.visit("/Own.aspx")).text("Card")).toBe("Ada");
});

test("controls come from Bin and from packages, with or without declarations", async () => {
  const visitor = await site.visit("/Libraries.aspx");
  expect(["B", "T", "P"].map((id) => visitor.text(id))).toEqual(["2", "4", "6"]);
});

test("an attribute of a control whose base is computed is an error, not a guess", async () => {
  const { diagnostics } = await writeSite({
    "App_Code/mixed.ts": `import { Label } from "aspxc/runtime";
      const mixin = <T>(base: T): T => base;
      export class Shout extends mixin(Label) {}`,
    "A.aspx": register("my") + formPage(`<my:Shout runat="server" Text="hi" />`),
  }).check();
  expect(diagnostics).toMatchObject([{ file: "A.aspx", code: "ASPX1209" }]);
});

test("members written in a user control's markup are its attributes", async () => {
  expect((await site.visit("/Inline.aspx")).text("badge")).toBe("7");
});

test("a value that does not fit is an error at its place", async () => {
  const attributes = ['Max="many"', 'Level="Middle"', 'Side="up"', 'Gap="wide"'];
  const page = [register("my"), ...attributes.map((attribute) => `<my:Gauge runat="server" ${attribute} />`)].join(
    "\n",
  );
  const { code, diagnostics } = await writeSite({ ...APP_CODE, "Bad.aspx": page }).check();
  expect(code).toBe(1);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual([2, 3, 4, 5].map((line) => `Bad.aspx:${line}`));
});

test("a syntax error in code-behind is not blamed on the markup", async () => {
  const { diagnostics } = await writeSite({
    "A.aspx": formPage(`<asp:Button runat="server" OnClick="Save" />`, "", 'CodeFile="A.aspx.ts" Inherits="A"'),
    "A.aspx.ts": `import { Page } from "aspxc/runtime";\nexport class A extends Page {\n  Save() { let x = ; }\n}`,
  }).check();
  expect(new Set(diagnostics.map(({ file, line }) => `${file}:${line}`))).toEqual(new Set(["A.aspx.ts:3"]));
});

test("a change to a type that a control imports recompiles the pages that use it", async () => {
  const own = writeSite({
    ...APP_CODE,
    "A.aspx": register("my") + formPage(`<my:Gauge ID="G" runat="server" Level="High" />`),
  });
  await own.build("--no-check");
  own.write({ "App_Code/kinds.ts": APP_CODE["App_Code/kinds.ts"].replace("High = 5", "High = 8") });
  const server = await own.start({ build: ["--no-check"] });
  expect(JSON.parse((await server.visit("/A.aspx")).text("G")).Level).toBe(8);
});
