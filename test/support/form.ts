import type { Element } from "./html.js";

export type Field = [name: string, value: string];

/** What a browser would post from the page, buttons aside. */
export function fieldsOf(page: Element): Field[] {
  return page.all().flatMap((element) => {
    const { name, disabled } = element.attributes;
    return name && disabled === undefined ? valuesOf(element).map((value): Field => [name, value]) : [];
  });
}

function valuesOf(element: Element): string[] {
  const { tag, attributes } = element;
  if (tag === "select") {
    const options = element.all("option");
    const chosen = options.filter((option) => "selected" in option.attributes);
    const showsOne = !("multiple" in attributes || "size" in attributes);
    return (chosen.length === 0 && showsOne ? options.slice(0, 1) : chosen).map((o) => o.attributes.value ?? o.text);
  }
  if (tag === "textarea") return [element.text.replace(/^\r?\n/, "")];
  if (tag !== "input" || /^(submit|button|image|reset|file)$/i.test(attributes.type)) return [];
  if (!isBox(element)) return [attributes.value ?? ""];
  return "checked" in attributes ? [attributes.value ?? "on"] : [];
}

export function fillIn(element: Element, values: string[]): void {
  if (element.tag === "textarea") element.children = [values[0] ?? ""];
  else if (isBox(element)) toggle(element, "checked", values.includes(element.attributes.value ?? "on"));
  else if (element.tag !== "select") element.attributes.value = values[0] ?? "";
  else for (const option of element.all("option")) toggle(option, "selected", values.includes(option.attributes.value));
}

function isBox(element: Element): boolean {
  return /^(checkbox|radio)$/i.test(element.attributes.type);
}

function toggle(element: Element, attribute: string, on: boolean): void {
  if (on) element.attributes[attribute] = attribute;
  else delete element.attributes[attribute];
}
