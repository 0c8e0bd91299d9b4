import { error, warning } from "../define.js";

export const errorInGeneratedCode = error("ASPX2001", {
  title: "Type error in generated code",
  message: (text: string, line: number, column: number) =>
    `${text} (At line ${line}, column ${column} of the code generated for this file.)`,
  remedy: "Mend the other errors first. If this one stays, `aspxc inspect` shows the generated class.",
});

export const badCompilerOption = error("ASPX2002", {
  title: "Wrong CompilerOptions",
  message: (reason: string) => `CompilerOptions is not valid. ${reason}`,
  remedy: 'Write options as on the command line of `tsc`: `CompilerOptions="--strict false"`.',
});

export const ignoredOption = warning("ASPX2003", {
  title: "Compiler option with no effect",
  message: (option: string) => `'${option}' in CompilerOptions has no effect.`,
  remedy: "Remove it. Only TypeScript's options for type checking count, such as `--strict` and `--noUnusedLocals`.",
});

export const missingHandler = error("ASPX2010", {
  title: "A handler does not exist",
  message: (event: string, method: string, hint: string) =>
    `There is no method '${method}' to handle the ${event} event.${hint}`,
  remedy: "Add the method to the code-behind class or to a server script, or correct its name.",
});

export const privateMember = error("ASPX2011", {
  title: "Markup uses a private member",
  message: (member: string) => `'${member}' is private, so markup cannot use it. Make it protected.`,
  remedy:
    "As in ASP.NET, markup compiles to a subclass of the code-behind class, which sees its protected and public members.",
});

export const wrongHandler = error("ASPX2012", {
  title: "A handler has the wrong shape",
  message: (event: string, method: string, expected: string, reason: string) =>
    `'${method}' cannot handle the ${event} event, which calls it with ${expected}. ${reason}`.trim(),
  remedy: "Give the method the event's parameters. It may leave out those that it does not use.",
});

export const wrongPropertyType = error("ASPX2013", {
  title: "A value does not fit its property",
  message: (tag: string, property: string, expected: string, found: string) =>
    `The property '${property}' of <${tag}> takes '${expected}', but this value is '${found}'.`,
  remedy: "Convert the value, as in `Visible='<%# Item.Stock > 0 %>'`. A text property takes any value.",
});

export const printedPromise = error("ASPX2014", {
  title: "Markup prints a promise",
  message: (type: string) =>
    `This value is a promise ('${type}'), which markup cannot wait for. Await it in Page_Load, and keep the result in a field.`,
  remedy: "Handlers may be async, and the page waits for them. Rendering and data binding are not.",
});

export const printedFunction = error("ASPX2015", {
  title: "Markup prints a function",
  message: (name: string) => `'${name}' is a function. To print its result, call it: ${name}().`,
  remedy: "Add the parentheses, and any arguments.",
});

export const awaitInMarkup = error("ASPX2016", {
  title: "Markup uses `await`",
  message: () => "Markup cannot use 'await'. Await the value in Page_Load, and keep the result in a field.",
  remedy: "Handlers may be async, and the page waits for them. Rendering and data binding are not.",
});

export const fieldClash = error("ASPX2017", {
  title: "A control's ID clashes with a member",
  message: (id: string, tag: string) =>
    `<${tag} ID="${id}"> does not fit the field '${id}' that the class already has.`,
  remedy: "Rename the control. Pages that share a code-behind class must give each ID the same type of control.",
});

export const replacesFrameworkMethod = error("ASPX2018", {
  title: "A member replaces a method that the framework calls",
  message: (member: string, reason: string) =>
    `'${member}' replaces a method that the framework calls, but does not have its shape. ${reason}`.trim(),
  remedy: "Rename the member, or give it the inherited method's parameters. TypeScript has no overloads by parameters.",
});

export const untypedItem = error("ASPX2019", {
  title: "A template's item has no type",
  message: (name: string) =>
    `'${name}' has no type here. In <%# %> in a template, give the control an ItemType and use Item, or use Eval("Name").`,
  remedy: '`ItemType="Car"` names a class or interface that App_Code exports, and types `Item` and `BindItem`.',
});

export const csharpIndexer = error("ASPX2020", {
  title: "A keyed collection is used with brackets",
  message: (spelling: string) => `This collection takes no key in brackets. In TypeScript, write ${spelling}.`,
  remedy: "Keyed collections have `Get(key)`, `Set(key, value)` and `Remove(key)`. Brackets are for positions only.",
});

export const csharpName = error("ASPX2021", {
  title: "A name is .NET's, not TypeScript's",
  message: (statement: string, spelling: string) => `${statement} In TypeScript, write ${spelling}.`,
  remedy: "Controls keep .NET's names. Strings, numbers, dates and collections are JavaScript's own.",
});

export const csharpSyntax = error("ASPX2022", {
  title: "Code has C# syntax",
  message: (construct: string, spelling: string) => `This is a C# ${construct}. In TypeScript, write ${spelling}.`,
  remedy: "Rewrite it as the message shows. `aspxc port` translates a whole C# site.",
});

export const csharpEvent = error("ASPX2023", {
  title: "An event is used with `+=` or `-=`",
  message: (event: string, method: string) =>
    `'${event}' cannot be assigned to. For an event, write ${event}.${method}(this.Handler, this).`,
  remedy: "Events have `Add` and `Remove`, which take a function, or a method and its object.",
});

export const untypedControl = error("ASPX2024", {
  title: "A control is used as one of a more particular type",
  message: (member: string) =>
    `Property '${member}' does not exist on type 'Control'. Say which control it is: FindControl("ID", TextBox), or control as TextBox.`,
  remedy: "`FindControl` with a class gives that type, or throws an error that says what it found.",
});

export const missingThis = error("ASPX2025", {
  title: "A member of the page is used without `this.`",
  message: (name: string, member: string) => `'${name}' alone is a class here. Write this.${name}.${member}.`,
  remedy: "Only in markup and server scripts may `this.` be left out.",
});

export const untypedDotNetCall = warning("ASPX2026", {
  title: "A method of .NET's is called on a value of no known type",
  message: (method: string, spelling: string) =>
    `JavaScript's own values have no '${method}', so this is likely to fail when it runs. In TypeScript, write ${spelling}.`,
  remedy:
    "Use JavaScript's method. If the value is of a class of yours that has the method, say so: `(value as Money).ToString()`.",
});

export const notImported = error("ASPX2027", {
  title: "A name is not imported",
  message: (name: string, module: string) => `Cannot find name '${name}'. Add: import { ${name} } from "${module}";`,
  remedy: "Markup sees the exports of the runtime and of App_Code by itself. A TypeScript file imports what it uses.",
});

export const notAField = error("ASPX2028", {
  title: "A control is not a field of its page",
  message: (id: string, why: string) => `The markup has a '${id}', but the class has no such field: ${why}.`,
  remedy:
    'A tag becomes a field when it has an ID and `runat="server"`, and is not in a template that can be repeated.',
});

export const untypedState = error("ASPX2029", {
  title: "A stored value has no type",
  message: (spelling: string) => `This value's type is unknown. Say what it is, as in ${spelling}.`,
  remedy:
    "Session, view state and the cache hold anything, so `Get` takes the type. It gives `null` for a missing key.",
});

export const needsArguments = error("ASPX2030", {
  title: "A page's class has a constructor with parameters",
  message: (name: string) => `The constructor of '${name}' needs arguments, but the framework calls it with none.`,
  remedy: "Remove the parameters, or give them default values.",
});
