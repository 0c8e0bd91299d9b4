import type { Control } from "../../ui/control.js";

/** In order of preference, since a list also has a Text, and so has a check box. */
const VALUE_PROPERTIES = ["SelectedValue", "SelectedDate", "Checked", "FileBytes", "Text", "Value"];

/** The property that holds a control's value, for a parameter that names none. */
export function valuePropertyOf(control: Control): string | undefined {
  return VALUE_PROPERTIES.find((name) => name in control);
}
