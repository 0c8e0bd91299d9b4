// The form that a Login control draws when it has no LayoutTemplate. Only the fields are in the control tree: the
// tables around them are made at the moment of rendering.
import { Button } from "../../controls/button.js";
import { CheckBox } from "../../controls/check-box.js";
import { HyperLink } from "../../controls/hyper-link.js";
import { Image } from "../../controls/image.js";
import { ImageButton } from "../../controls/image-button.js";
import { LinkButton } from "../../controls/link-button.js";
import { Literal } from "../../controls/literal.js";
import { Table } from "../../controls/table.js";
import { TableCell } from "../../controls/table-cell.js";
import { TableRow } from "../../controls/table-row.js";
import { TextBox } from "../../controls/text-box.js";
import { htmlAttributeEncode } from "../../http/html-encoding.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { Style } from "../../rendering/style.js";
import type { HorizontalAlign } from "../../rendering/style-enums.js";
import { existingPart } from "../../state/stored.js";
import type { Control } from "../../ui/control.js";
import { describe } from "../../ui/control-node.js";
import { RequiredFieldValidator } from "../../validation/required-field-validator.js";
import type { Login } from "./login.js";

/** Text is HTML. */
type Piece = string | Control;

interface Content {
  /** Null leaves the cell out. */
  readonly pieces: readonly Piece[] | null;
  readonly style?: Style;
}

type Slot = keyof ReturnType<typeof contentsOf>;
type Layout = readonly (readonly (readonly [Slot, columnSpan?: number, align?: HorizontalAlign])[])[];

// oxfmt-ignore
const layouts: Readonly<Record<`${Login["Orientation"]} ${Login["TextLayout"]}`, Layout>> = {
  "Vertical TextOnLeft": [
    [["title", 2, "Center"]], [["instruction", 2, "Center"]],
    [["nameLabel", 0, "Right"], ["name"]], [["passwordLabel", 0, "Right"], ["password"]],
    [["remember", 2]], [["failure", 2, "Center"]], [["button", 2, "Right"]], [["links", 2]],
  ],
  "Vertical TextOnTop": [
    [["title", 0, "Center"]], [["instruction", 0, "Center"]],
    [["nameLabel"]], [["name"]], [["passwordLabel"]], [["password"]],
    [["remember"]], [["failure", 0, "Center"]], [["button", 0, "Right"]], [["links"]],
  ],
  "Horizontal TextOnLeft": [
    [["title", 6, "Center"]], [["instruction", 6, "Center"]],
    [["nameLabel"], ["name"], ["passwordLabel"], ["password"], ["remember"], ["button"]],
    [["failure", 6]], [["links", 6]],
  ],
  "Horizontal TextOnTop": [
    [["title", 4, "Center"]], [["instruction", 4, "Center"]],
    [["nameLabel"], ["passwordLabel"]], [["name"], ["password"], ["remember"], ["button", 0, "Right"]],
    [["failure", 4]], [["links", 4]],
  ],
};

const links = [
  ["CreateUserLink", "CreateUser"],
  ["PasswordRecoveryLink", "PasswordRecovery"],
  ["HelpLink", "HelpPage"],
] as const;

export function addDefaultFields(login: Login, container: Control): void {
  const add = <T extends Control>(control: T, ID: string, properties: Partial<T> = {}): void =>
    container.Controls.Add(Object.assign(control, { ID }, properties));
  const ValidationGroup = login.UniqueID;
  container.EnableViewState = container.EnableTheming = false;
  for (const ID of ["UserName", "Password"]) {
    add(new TextBox(), ID, { TextMode: ID === "Password" ? "Password" : "SingleLine" });
    add(new RequiredFieldValidator(), `${ID}Required`, { ControlToValidate: ID, Text: "*", ValidationGroup });
  }
  add(new CheckBox(), "RememberMe");
  add(new Literal(), "FailureText");
  const command = { CommandName: "Login", ValidationGroup };
  add(new LinkButton(), "LoginLinkButton", command);
  add(new ImageButton(), "LoginImageButton", command);
  add(new Button(), "LoginButton", command);
  for (const [ID] of links) add(new HyperLink(), ID);
}

export function renderLogin(login: Login, writer: HtmlTextWriter): void {
  const content = login.LayoutTemplate ? login.Controls[0] : formTable(login);
  if (login.RenderOuterTable) {
    if (login.ID) writer.AddAttribute("id", login.ClientID);
    outerTable(login, content).RenderControl(writer);
  } else if (login.ControlStyle.IsEmpty) {
    content.RenderControl(writer);
  } else {
    throw new Error(`${describe(login)} cannot have a style or a CssClass while RenderOuterTable is false.`);
  }
}

function outerTable(login: Login, content: Control): Table {
  const table = tableOf([[cellOf([content])]]);
  table.CopyBaseAttributes(login);
  // These two go to the fields.
  Object.assign(table, { AccessKey: "", TabIndex: 0 });
  table.CellSpacing = 0;
  table.CellPadding = login.LayoutTemplate ? 0 : login.BorderPadding;
  const { BackColor, BorderColor, BorderStyle, BorderWidth, CssClass } = login;
  if (login.LayoutTemplate) table.ApplyStyle(login.ControlStyle);
  else Object.assign(table, { BackColor, BorderColor, BorderStyle, BorderWidth, CssClass });
  return table;
}

function formTable(login: Login): Table {
  const contents = contentsOf(login);
  const rows = layouts[`${login.Orientation} ${login.TextLayout}`].map((slots) =>
    slots.flatMap(([slot, ColumnSpan = 0, HorizontalAlign = "NotSet"]) => {
      const { pieces, style }: Content = contents[slot];
      if (!pieces) return [];
      const cell = Object.assign(cellOf(pieces), { ColumnSpan, HorizontalAlign });
      cell.ApplyStyle(style ?? null);
      return cell;
    }),
  );
  const table = tableOf(rows.filter((cells) => cells.length > 0));
  table.Font.CopyFrom(login.Font);
  return Object.assign(table, { CellPadding: 0, ForeColor: login.ForeColor, Height: login.Height, Width: login.Width });
}

function contentsOf(login: Login) {
  const text = (html: string, style: Style): Content => ({ pieces: html ? [html] : null, style });
  const label = (id: string, html: string): Content => ({
    pieces: [html && `<label for="${htmlAttributeEncode(login.FindControl(id, TextBox).ClientID)}">${html}</label>`],
    style: login.LabelStyle,
  });
  const remember = login.FindControl("RememberMe", CheckBox);
  Object.assign(remember, { Text: login.RememberMeText, TabIndex: login.TabIndex });
  return {
    title: text(login.TitleText, login.TitleTextStyle),
    instruction: text(login.InstructionText, login.InstructionTextStyle),
    nameLabel: label("UserName", login.UserNameLabelText),
    name: textField(login, "UserName"),
    passwordLabel: label("Password", login.PasswordLabelText),
    password: textField(login, "Password"),
    remember: { pieces: login.DisplayRememberMe ? [remember] : null, style: login.CheckBoxStyle },
    failure: text(login.FindControl("FailureText", Literal).Text, login.FailureTextStyle),
    button: { pieces: [buttonOf(login)] },
    links: linksOf(login),
  } satisfies Record<string, Content>;
}

function textField(login: Login, id: "UserName" | "Password"): Content {
  const box = login.FindControl(id, TextBox);
  const validator = login.FindControl(`${id}Required`, RequiredFieldValidator);
  box.ApplyStyle(login.TextBoxStyle);
  box.TabIndex = login.TabIndex;
  if (id === "UserName") box.AccessKey = login.AccessKey;
  validator.ErrorMessage = validator.ToolTip = login[`${id}RequiredErrorMessage`];
  validator.ApplyStyle(existingPart(login, "ValidatorTextStyle"));
  return { pieces: [box, validator] };
}

function buttonOf(login: Login): Control {
  const { LoginButtonType: type, LoginButtonText: Text, LoginButtonImageUrl: ImageUrl } = login;
  const button =
    type === "Image"
      ? Object.assign(login.FindControl("LoginImageButton", ImageButton), { AlternateText: Text, ImageUrl })
      : type === "Link"
        ? Object.assign(login.FindControl("LoginLinkButton", LinkButton), { Text })
        : Object.assign(login.FindControl("LoginButton", Button), { Text });
  button.TabIndex = login.TabIndex;
  button.ApplyStyle(login.LoginButtonStyle);
  return button;
}

function linksOf(login: Login): Content {
  const style = login.HyperLinkStyle;
  const lines = links.map(([id, name]): Piece[] => {
    const [Text, NavigateUrl, iconUrl] = [login[`${name}Text`], login[`${name}Url`], login[`${name}IconUrl`]];
    const link = Object.assign(login.FindControl(id, HyperLink), { Text, NavigateUrl, TabIndex: login.TabIndex });
    link.ForeColor = style.ForeColor;
    link.Font.CopyFrom(style.Font);
    const icon = iconUrl && Object.assign(new Image(), { ImageUrl: login.ResolveUrl(iconUrl), AlternateText: Text });
    return [icon, Text && link].filter(Boolean);
  });
  const separator = login.Orientation === "Vertical" ? "<br />" : " ";
  const pieces = lines.flatMap((line) => (line.length > 0 ? [separator, ...line] : [])).slice(1);
  return { pieces: pieces.length > 0 ? pieces : null, style };
}

/** The cell writes the controls without taking them from their place in the tree. */
function cellOf(pieces: readonly Piece[]): TableCell {
  const cell = new TableCell();
  cell.SetRenderMethodDelegate((writer) => {
    for (const piece of pieces) {
      if (typeof piece === "string") writer.Write(piece);
      else piece.RenderControl(writer);
    }
  });
  return cell;
}

function tableOf(rows: readonly (readonly TableCell[])[]): Table {
  const table = new Table();
  for (const cells of rows) {
    const row = new TableRow();
    for (const cell of cells) row.Cells.Add(cell);
    table.Rows.Add(row);
  }
  return table;
}
