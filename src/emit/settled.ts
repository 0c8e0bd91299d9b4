// What the checker can be spared. Most of a generated class sets constants on built-in controls, which the binder has checked.
import type { Content, Element, Setting } from "../bind/model.js";

const answers = new WeakMap<Element, boolean>();

/** Neither it nor anything inside it has the user's code, or a type of the user's. */
export function isSettled(element: Element): boolean {
  let answer = answers.get(element);
  if (answer === undefined) {
    answer =
      (element.class === undefined || element.class.home.kind === "runtime") &&
      (element.field === undefined || element.field.kind === "new") &&
      element.settings.every(isSettledSetting) &&
      element.content.every(isSettledContent);
    answers.set(element, answer);
  }
  return answer;
}

function isSettledContent(content: Content): boolean {
  return content.kind === "text" || (content.kind === "control" && isSettled(content.element));
}

function isSettledSetting(setting: Setting): boolean {
  switch (setting.kind) {
    case "assignment":
      return setting.value.kind === "constant";
    case "items":
      return setting.elements.every(isSettled);
    case "object":
      return isSettled(setting.element);
    case "template":
      return setting.scope.itemType === undefined && setting.content.every(isSettledContent);
    default:
      return false;
  }
}
