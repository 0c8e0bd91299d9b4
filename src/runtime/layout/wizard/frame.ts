import { ChildTable } from "../../data-controls/shared/child-table.js";
import { withSkipLink } from "../../navigation/skip-link.js";
import { writeElement } from "../../rendering/elements.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { ITemplate } from "../../ui/contracts.js";
import { controlsOf, type Control } from "../../ui/control.js";
import { describe } from "../../ui/control-node.js";
import type { Pending } from "../../ui/steps.js";
import { cellStyle, writeRow, writeStyled, writeTable } from "../styled-elements.js";
import { Navigation } from "./navigation.js";
import { findInside, Region } from "./region.js";
import { SideBar } from "./side-bar.js";
import type { Wizard } from "./wizard.js";

/** Shows the HeaderTemplate, or else the HeaderText. */
class Header extends Region {
  readonly #wizard: Wizard;

  constructor(wizard: Wizard, id: string | null) {
    super(id);
    this.#wizard = wizard;
  }

  get isEmpty(): boolean {
    return this.template === null && this.#wizard.HeaderText === "";
  }

  protected override Render(writer: HtmlTextWriter): void {
    if (this.template === null) writer.Write(this.#wizard.HeaderText);
    else super.Render(writer);
  }
}

/**
 * Arranges the parts of a wizard, by its LayoutTemplate or in tables. The tables are not in the control tree, so the
 * side bar can come and go without disturbing the steps' controls.
 */
export class Frame extends Region {
  readonly navigation: Navigation;
  readonly #wizard: Wizard;
  readonly #header: Header;
  readonly #sideBar: SideBar;

  constructor(wizard: Wizard, layout: ITemplate | null) {
    super(null);
    this.#wizard = wizard;
    this.#header = new Header(wizard, layout ? null : "HeaderContainer");
    this.#sideBar = new SideBar(wizard, layout ? null : "SideBarContainer");
    this.navigation = new Navigation(wizard);
    this.fill(layout);
    const parts = {
      sideBarPlaceholder: this.#sideBar,
      headerPlaceholder: this.#header,
      wizardStepPlaceholder: wizard.stepView,
      navigationPlaceholder: this.navigation,
    };
    if (layout === null) controlsOf(this).AddRange(Object.values(parts));
    else for (const [id, part] of Object.entries(parts)) replace(findInside(this, id), part);
  }

  /** Brings the parts up to date with the wizard's templates and steps. */
  refresh(): Pending {
    this.#header.fill(this.#wizard.HeaderTemplate);
    this.navigation.refresh();
    this.#checkPlaces();
    return this.#sideBar.refresh();
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.#checkPlaces();
    if (this.template === null) this.#writeTables(writer);
    else if (this.#wizard.activeStepType === "Complete") this.#wizard.stepView.RenderControl(writer);
    else super.Render(writer);
  }

  #checkPlaces(): void {
    const wizard = this.#wizard;
    const missing =
      (wizard.stepView.Parent === null && "wizardStepPlaceholder'") ||
      (this.navigation.Parent === null && "navigationPlaceholder'") ||
      (this.#header.Parent === null && !this.#header.isEmpty && "headerPlaceholder' for its header") ||
      (this.#sideBar.Parent === null && wizard.DisplaySideBar && `sideBarPlaceholder', or DisplaySideBar="false"`);
    if (missing) throw new Error(`${describe(wizard)} needs a control in its LayoutTemplate with the ID '${missing}.`);
  }

  #writeTables(writer: HtmlTextWriter): void {
    const wizard = this.#wizard;
    const table = new ChildTable(wizard);
    table.CopyBaseAttributes(wizard);
    table.ApplyStyle(wizard.ControlStyle);
    // The tab index goes to the buttons.
    Object.assign(table, { AccessKey: "", TabIndex: 0 });
    table.RenderBeginTag(writer);
    if (wizard.DisplaySideBar) writeElement(writer, "tr", {}, () => this.#writeColumns(writer));
    else this.#writeRows(writer);
    table.RenderEndTag(writer);
  }

  #writeColumns(writer: HtmlTextWriter): void {
    const wizard = this.#wizard;
    if (wizard.activeStepType !== "Complete" && this.#sideBar.Visible) {
      writeStyled(writer, "td", cellStyle({ Height: "100%" }, wizard.SideBarStyle), () =>
        withSkipLink(wizard, writer, () => this.#sideBar.RenderControl(writer)),
      );
    }
    writeStyled(writer, "td", cellStyle({ Height: "100%" }), () =>
      writeTable(writer, { CellSpacing: 0, CellPadding: 0, Height: "100%", Width: "100%" }, () =>
        this.#writeRows(writer),
      ),
    );
  }

  #writeRows(writer: HtmlTextWriter): void {
    const wizard = this.#wizard;
    if (wizard.activeStepType !== "Complete" && !this.#header.isEmpty && this.#header.Visible)
      writeRow(writer, wizard.HeaderStyle, () => this.#header.RenderControl(writer));
    writeStyled(writer, "tr", cellStyle({ Height: "100%" }), () =>
      writeStyled(writer, "td", wizard.StepStyle, () => wizard.stepView.RenderControl(writer)),
    );
    if (this.navigation.active === null) return;
    const style = cellStyle({ HorizontalAlign: "Right" }, wizard.NavigationStyle);
    writeRow(writer, style, () => this.navigation.RenderControl(writer));
  }
}

function replace(placeholder: Control | null, part: Control): void {
  if (placeholder === null) return;
  const siblings = controlsOf(placeholder.Parent!);
  siblings.Insert(siblings.IndexOf(placeholder), part);
  siblings.Remove(placeholder);
}
