// The names are those that ASP.NET's markup calls, which some sites replace or call themselves.
import { ListMenu } from "./list.js";
import { hover, hoverDisabled, scrollBy, start, stopScrolling, unhover } from "./table.js";

const page = globalThis as { Sys?: { WebForms?: object } };

Object.assign(((page.Sys ??= {}).WebForms ??= {}), { Menu: ListMenu });
Object.assign(globalThis, {
  Menu_Start: start,
  Menu_HoverRoot: hover,
  Menu_HoverStatic: hover,
  Menu_HoverDynamic: hover,
  Menu_HoverDisabled: hoverDisabled,
  Menu_Unhover: unhover,
  PopOut_Up: scrollBy(-4),
  PopOut_Down: scrollBy(4),
  PopOut_Stop: stopScrolling,
});
