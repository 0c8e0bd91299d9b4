/** Adds or removes names one for one, so that a class that the element also has for another reason stays. */
export function setClasses(element: Element | null | undefined, names: string | undefined, isOn: boolean): void {
  if (!element || !names) return;
  const isMarked = marks.get(element)?.has(names) ?? false;
  if (isMarked === isOn) return;
  marks
    .set(element, marks.get(element) ?? new Set())
    .get(element)!
    [isOn ? "add" : "delete"](names);
  if (isOn) element.className += ` ${names}`;
  else removeClasses(element, names);
}

/** Removes the last of each name. */
export function removeClasses(element: Element | null | undefined, names: string | undefined): void {
  if (!element || !names) return;
  const all = element.className.split(/\s+/);
  for (const name of names.split(/\s+/)) if (all.includes(name)) all.splice(all.lastIndexOf(name), 1);
  element.className = all.join(" ").trim();
}

/** The names that `setClasses` has added to each element. */
const marks = new WeakMap<Element, Set<string>>();
