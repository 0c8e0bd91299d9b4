// ASPX12xx: server tags, their attributes and their children.
import { error, warning } from "../define.js";

export const unknownPrefix = error("ASPX1201", {
  title: "A tag prefix is not registered",
  message: (prefix: string, hint: string) => `The tag prefix '${prefix}' is not registered.${hint}`,
  remedy: "Add a Register directive, or an entry under `<pages><controls>` in Web.config.",
});

export const unknownControl = error("ASPX1202", {
  title: "A control is unknown",
  message: (tag: string, hint: string) => `There is no control <${tag}>.${hint}`,
  remedy: "Check its spelling against [the list of controls](controls.md). A class of your own must be exported.",
});

export const unknownAssembly = error("ASPX1203", {
  title: "A control's assembly is not found",
  message: (tag: string, assembly: string) =>
    `<${tag}> is registered from '${assembly}', which is no module in Bin and no installed npm package.`,
  remedy: "Install the package, or write the control in App_Code. A .NET assembly cannot be loaded.",
});

export const unsupportedControl = error("ASPX1204", {
  title: "A control of ASP.NET is not supported",
  message: (name: string) => `The ASP.NET control ${name} is not supported by aspxc.`,
  remedy: "Build it from [the supported controls](controls.md). `check --markup-only` reports this as a warning.",
});

export const unsupportedProperty = error("ASPX1205", {
  title: "A property of ASP.NET is not supported",
  message: (tag: string, name: string, why: string) =>
    `'${name}' of <${tag}> is not supported by aspxc.${why ? ` ${why[0].toUpperCase()}${why.slice(1)}` : ""}`,
  remedy: "Remove it, or do as the message says. `check --markup-only` reports this as a warning.",
});

export const notSupported = error("ASPX1206", {
  title: "A feature of ASP.NET is not supported",
  message: (what: string, instead: string) => `${what} is not supported by aspxc. ${instead}`,
  remedy: "Do as the message says. `check --markup-only` reports this as a warning.",
});

export const notChecked = warning("ASPX1207", {
  title: "Something was not checked",
  message: (what: string) => `${what} were not checked: only the site's compiled code knows them.`,
  remedy:
    "Nothing is known to be wrong. `check --markup-only` says this once for each cause, and a ported site is checked in full.",
});

export const cannotCreate = error("ASPX1208", {
  title: "Markup cannot create the class",
  message: (tag: string) =>
    `<${tag}> cannot be used as a tag: its class is abstract, or its constructor needs arguments.`,
  remedy: "Use a subclass, or give the constructor's parameters default values.",
});

export const unreadableClass = error("ASPX1209", {
  title: "A class's declaration cannot be followed",
  message: (name: string) =>
    `The properties of '${name}' are not known, because it extends something that is not a declared class.`,
  remedy: "Extend a named class rather than the result of a call, or declare the property again in this class.",
});

export const badID = error("ASPX1210", {
  title: "An ID is not a name",
  message: (id: string) =>
    id.includes("<%")
      ? "An ID cannot be an expression."
      : `'${id}' cannot be an ID: use letters, digits and underscores, and no digit first.`,
  remedy: 'An ID becomes a field of the page. To choose the `id` in the browser, set `ClientIDMode="Static"`.',
});

export const repeatedID = error("ASPX1211", {
  title: "An ID is used twice",
  message: (id: string, where: string) => `The ID '${id}' is already used, on ${where}.`,
  remedy: "Rename one. Letter case does not tell IDs apart; each repeatable template has IDs of its own.",
});

export const idIsMember = error("ASPX1212", {
  title: "An ID is the name of a member",
  message: (id: string) => `The ID '${id}' is also the name of a member of this file's own class.`,
  remedy:
    "Rename the control or the member. An ID may hide an inherited member, but not one declared in the same class.",
});

export const fieldDoesNotFit = error("ASPX1213", {
  title: "A declared field cannot hold its control",
  message: (id: string, type: string, tag: string) =>
    `The field '${id}' is declared as ${type}, which cannot hold <${tag}>.`,
  remedy: "Remove the declaration, since the markup declares the field, or mend its type.",
});

export const unknownProperty = error("ASPX1214", {
  title: "An attribute is no property or event",
  message: (tag: string, name: string, hint: string) => `<${tag}> has no property or event '${name}'.${hint}`,
  remedy: "Mend or remove it. Only controls that render a tag pass unknown attributes on.",
});

export const unknownInnerProperty = error("ASPX1215", {
  title: "An inner element is no property",
  message: (tag: string, name: string, hint: string) => `<${name}> is not a property of <${tag}>.${hint}`,
  remedy: "This control's children are its properties, not content.",
});

export const readOnlyProperty = error("ASPX1216", {
  title: "A property cannot be set in markup",
  message: (tag: string, name: string) => `'${name}' of <${tag}> cannot be set in markup.`,
  remedy: "It is read-only, or meant for code. For a style, set its parts: `Font-Bold`.",
});

export const notAnInnerProperty = error("ASPX1217", {
  title: "A property cannot be an inner element",
  message: (tag: string, name: string) => `'${name}' of <${tag}> cannot be written as an element.`,
  remedy: "Write it as an attribute.",
});

export const badValue = error("ASPX1218", {
  title: "A value does not suit its property",
  message: (name: string, value: string, expected: string, hint: string) =>
    `'${value.length > 60 ? `${value.slice(0, 60)}…` : value}' is not a valid value for '${name}': expected ${expected}.${hint}`,
  remedy: "Values are read in the invariant culture: a point for decimals, the month before the day.",
});

export const misplacedText = error("ASPX1219", {
  title: "Text stands where it cannot",
  message: (tag: string, hint: string) => `Text cannot stand directly inside <${tag}>.${hint}`,
  remedy: "Move it into a template or out of the control.",
});

export const misplacedCode = error("ASPX1220", {
  title: "A code block stands where it cannot",
  message: (tag: string) => `A code block cannot stand directly inside <${tag}>.`,
  remedy: "Move it into a template, bind an attribute with `<%# %>`, or fill the control in code.",
});

export const wrongChild = error("ASPX1221", {
  title: "A child is of the wrong type",
  message: (owner: string, tag: string, allowed: string) =>
    `<${tag}> cannot stand inside <${owner}>, which holds ${allowed}.`,
  remedy: "Move or replace it. A server `<table>` holds `<tr>` alone, with no `<tbody>`.",
});

export const notAControl = error("ASPX1222", {
  title: "A tag is not a control",
  message: (tag: string) => `<${tag}> is not a control, and can only stand inside the control that it belongs to.`,
  remedy: "Put it in its collection, such as `<Columns>`.",
});

export const propertyAfterItems = error("ASPX1223", {
  title: "A property element follows bare items",
  message: (tag: string, name: string) => `<${name}> cannot follow items that stand directly inside <${tag}>.`,
  remedy: "Put all the items inside the collection's own element.",
});

export const badHandlerName = error("ASPX1224", {
  title: "An event's value is not a method's name",
  message: (attribute: string, value: string, hint: string) =>
    `${attribute} needs the name of a method${value ? `, not '${value}'` : ""}.${hint}`,
  remedy: "Name a method of the page, with no parentheses.",
});

export const missingMethod = error("ASPX1225", {
  title: "A handler does not exist",
  message: (attribute: string, name: string, hint: string) =>
    `${attribute} names the method '${name}', which does not exist.${hint}`,
  remedy: "Add it to the code-behind class or a server script. Its letter case matters.",
});

export const malformedExpression = error("ASPX1226", {
  title: "`<%$ %>` is not well formed",
  message: (form: string) => `This expression must have the form <%$ ${form} %>.`,
  remedy: "Write, for example, `<%$ AppSettings: PageSize %>`.",
});

export const unknownExpressionPrefix = error("ASPX1227", {
  title: "`<%$ %>` has an unknown prefix",
  message: (prefix: string, hint: string) => `There is no expression prefix '${prefix}'.${hint}`,
  remedy: "The prefixes are AppSettings, ConnectionStrings, Resources, RouteUrl and RouteValue.",
});

export const malformedBind = error("ASPX1228", {
  title: "`Bind` is not well formed",
  message: () => `Bind must be the whole expression: Bind("Field"), Bind("Field", "{0:C}") or BindItem.Field.`,
  remedy: "Use `Eval` or `Item` to compute with a value.",
});

export const misplacedBind = error("ASPX1229", {
  title: "`Bind` cannot read its value back",
  message: (why: string) => `Two-way binding cannot be used here: ${why}.`,
  remedy: "Bind a property of a control that has an ID, or use `Eval`.",
});

export const notBindable = error("ASPX1230", {
  title: "`<%# %>` is on an object that is not bound",
  message: (tag: string) => `<${tag}> is not a control, so its attributes cannot be bound with <%# %>.`,
  remedy: "Use a TemplateField, or set the property in code.",
});

export const outsideContent = error("ASPX1231", {
  title: "Content stands outside the Content tags",
  message: (hint: string) => `A file that uses a master page can have only <asp:Content> tags at its top level.${hint}`,
  remedy: "Move it into a Content tag.",
});

export const misplacedTag = error("ASPX1232", {
  title: "A tag stands where it cannot",
  message: (tag: string, where: string) => `<${tag}> can only stand ${where}.`,
  remedy: "A master page has ContentPlaceHolder tags, and the pages that use it have Content tags at their top level.",
});

export const requiredAttribute = error("ASPX1233", {
  title: "A tag lacks an attribute",
  message: (tag: string, name: string) => `<${tag}> needs the attribute '${name}'.`,
  remedy: "Add it.",
});

export const unknownPlaceholder = error("ASPX1234", {
  title: "The master page lacks the placeholder",
  message: (master: string, id: string, hint: string) => `${master} has no ContentPlaceHolder '${id}'.${hint}`,
  remedy:
    "Name one of the master's own placeholders. A nested master passes one on by having a placeholder inside its Content tag.",
});

export const placeholderFilledTwice = error("ASPX1235", {
  title: "A placeholder is filled twice",
  message: (id: string) => `Another Content tag fills '${id}' already.`,
  remedy: "Join the two.",
});

export const contentInApplication = error("ASPX1236", {
  title: "Global.asax has content",
  message: () => "Global.asax can hold only directives and server scripts.",
  remedy: 'Put code inside `<script runat="server">`.',
});

export const missingSourceClass = warning("ASPX1290", {
  title: "An ObjectDataSource's class does not exist",
  message: (name: string, hint: string) => `No module in App_Code exports a class '${name}'.${hint}`,
  remedy: "Export it from a module in App_Code. Only the last segment of TypeName counts.",
});

export const missingSourceMethod = warning("ASPX1291", {
  title: "An ObjectDataSource's method does not exist",
  message: (type: string, name: string, hint: string) => `${type} has no method '${name}'.${hint}`,
  remedy: "Add it to the class, as a static method or not.",
});
