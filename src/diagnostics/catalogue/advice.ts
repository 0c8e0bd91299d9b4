// ASPX7xxx: markup that ASP.NET compiles. ASPX70xx fail when a visitor arrives, and ASPX71xx are never reported by it.
import { error, warning } from "../define.js";

export const secondForm = error("ASPX7001", {
  title: "A page has a second server form",
  message: (what: string, first: string) => `${what} a second server form, and a page can show only one. ${first}`,
  remedy: 'Keep one `<form runat="server">` around all the controls. A form without `runat` can stand beside it.',
});

export const outsideForm = warning("ASPX7002", {
  title: "An input stands outside the server form",
  message: (what: string, why: string) => `${what} must stand inside <form runat="server">${why}.`,
  remedy: "Move it into the form. Rendering it anywhere else fails the request.",
});

export const missingControl = warning("ASPX7003", {
  title: "An attribute names no control",
  message: (attribute: string, id: string, hint: string) =>
    `${attribute} names '${id}', and there is no server control with that ID.${hint}`,
  remedy: "Mend the ID. The request fails unless code adds such a control in time.",
});

export const controlOutOfReach = warning("ASPX7004", {
  title: "An attribute names a control that it cannot reach",
  message: (attribute: string, id: string, where: string) =>
    `${attribute} names '${id}', which is in another naming container, on ${where}, and is not found from here.`,
  remedy: "Put the two in the same template or Content tag. A data source may also stand further out.",
});

export const misspeltAttribute = warning("ASPX7101", {
  title: "An attribute is one slip away from a property",
  message: (tag: string, name: string, meant: string) =>
    `<${tag}> has no property or event '${name}', so it is passed on as an HTML attribute. Did you mean '${meant}'?`,
  remedy: "Mend it. If it is meant for the browser, a name that starts with `data-` says so.",
});

export const blockAsText = warning("ASPX7102", {
  title: "A code block in a server attribute is plain text",
  message: (block: string, name: string, instead: string) =>
    `In a server tag ${block} is not run, so '${name}' gets it as plain text. ${instead}`,
  remedy: "Make `<%# %>` the whole value and call `DataBind()`, or set the property in code.",
});

export const misspeltPageEvent = warning("ASPX7103", {
  title: "A method is nearly a page event's handler",
  message: (name: string, meant: string) => `Nothing calls '${name}'. Did you mean '${meant}'?`,
  remedy: "Rename it. Only the exact names are wired to the page's events, in any letter case.",
});

export const unwiredPageEvent = warning("ASPX7104", {
  title: "A page event's handler is not wired",
  message: (name: string, why: string) => `Nothing calls '${name}': ${why}.`,
  remedy: "Turn AutoEventWireup on, move the method to the page, or add it to the event in code.",
});

export const brokenLink = warning("ASPX7105", {
  title: "A `~/` link leads to no page",
  message: (url: string, hint: string) => `The site has no page '${url}'.${hint}`,
  remedy: "Mend the address. If code answers it under a name that it computes, silence this warning.",
});

export const typographicQuote = warning("ASPX7106", {
  title: "A value stands in typographic quotes",
  message: (name: string, quote: string) =>
    `${quote} is a typographic quote, so it becomes part of the value of '${name}'. Use a straight one.`,
  remedy: "Type the quotes again. Word processors and blogs curl them.",
});
