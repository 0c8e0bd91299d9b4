// The part of Microsoft's Ajax library that sites' own scripts rely on.
import { Application } from "./application.js";
import { definePageMethods } from "./page-methods.js";
import { PageRequestManager } from "./page-request-manager.js";
import { timers } from "./timers.js";

// A Menu's script may have come first.
const earlier = (globalThis as { Sys?: { WebForms?: object } }).Sys?.WebForms;

Object.assign(globalThis, {
  Sys: { Application, WebForms: { ...earlier, PageRequestManager }, Net: { definePageMethods } },
  $get: (id: string, within: ParentNode = document) => within.querySelector(`#${CSS.escape(id)}`),
  $find: (id: string) => timers.get(id) ?? null,
  $addHandler: (target: EventTarget, name: string, handler: EventListener) => target.addEventListener(name, handler),
  $removeHandler: (target: EventTarget, name: string, handler: EventListener) =>
    target.removeEventListener(name, handler),
});
