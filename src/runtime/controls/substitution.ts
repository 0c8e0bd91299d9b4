import type { HttpResponseSubstitutionCallback } from "../caching/substitutions.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import { Control } from "../ui/control.js";
import { describe, nodeOf, type ControlNode } from "../ui/control-node.js";

/**
 * A part of a cached page that is made afresh for each request.
 * @children none
 */
export class Substitution extends Control {
  /** A static method of the page or user control, which takes the `HttpContext` and gives HTML. */
  @stored("") declare MethodName: string;

  protected override Render(_writer: HtmlTextWriter): void {
    if (this.MethodName === "") return;
    for (let node: ControlNode | null = nodeOf(this); node !== null; node = node.parent) {
      if (node.extras?.fragment)
        throw new Error(`${describe(this)} cannot be in a user control that is itself cached.`);
    }
    const type = this.TemplateControl?.constructor ?? Object;
    const method: unknown = Reflect.get(type, this.MethodName);
    if (typeof method !== "function") {
      throw new Error(
        `${describe(this)} names '${this.MethodName}', which must be a static method of its page or user control.`,
      );
    }
    this.Context.Response.WriteSubstitution((method as HttpResponseSubstitutionCallback).bind(type));
  }
}
