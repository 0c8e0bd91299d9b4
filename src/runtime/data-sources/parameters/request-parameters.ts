import { DataBinder } from "../../data-binding/data-binder.js";
import { findOutwards } from "../../data-binding/find-control.js";
import type { HttpContext } from "../../http/http-context.js";
import { stored } from "../../state/stored.js";
import type { Control } from "../../ui/control.js";
import { valuePropertyOf } from "./control-value.js";
import { Parameter } from "./parameter.js";

/** Takes its value from a property of another control. */
export class ControlParameter extends Parameter {
  /** @controlID */
  @stored("") declare ControlID: string;
  /** A path, as for `Eval`. Without it, the control's selected value, text or the like is taken. */
  @stored("") declare PropertyName: string;

  constructor(name?: string, controlID?: string, propertyName?: string) {
    super(name);
    if (controlID) this.ControlID = controlID;
    if (propertyName) this.PropertyName = propertyName;
  }

  protected override Evaluate(_context: HttpContext, owner: Control): unknown {
    const subject = `The ControlParameter '${this.Name}'`;
    const control = findOutwards(owner, this.ControlID);
    if (control === null)
      throw new Error(`${subject} has the ControlID '${this.ControlID}', and there is no such control.`);
    const property = this.PropertyName || valuePropertyOf(control);
    if (property === undefined) throw new Error(`${subject} needs a PropertyName to read from '${this.ControlID}'.`);
    const value: unknown = DataBinder.Eval(control, property);
    // A Calendar with no date selected.
    return value instanceof Date && value.getFullYear() <= 1 ? null : value;
  }
}

export class QueryStringParameter extends Parameter {
  @stored("") declare QueryStringField: string;
  /** False lets markup through in the value. */
  @stored(true) declare ValidateInput: boolean;

  constructor(name?: string, queryStringField?: string) {
    super(name);
    if (queryStringField) this.QueryStringField = queryStringField;
  }

  protected override Evaluate({ Request }: HttpContext): unknown {
    return (this.ValidateInput ? Request : Request.Unvalidated).QueryString.Get(this.QueryStringField);
  }
}

export class FormParameter extends Parameter {
  @stored("") declare FormField: string;
  /** False lets markup through in the value. */
  @stored(true) declare ValidateInput: boolean;

  constructor(name?: string, formField?: string) {
    super(name);
    if (formField) this.FormField = formField;
  }

  protected override Evaluate({ Request }: HttpContext): unknown {
    return (this.ValidateInput ? Request : Request.Unvalidated).Form.Get(this.FormField);
  }
}

export class CookieParameter extends Parameter {
  @stored("") declare CookieName: string;
  /** False lets markup through in the value. */
  @stored(true) declare ValidateInput: boolean;

  constructor(name?: string, cookieName?: string) {
    super(name);
    if (cookieName) this.CookieName = cookieName;
  }

  protected override Evaluate({ Request }: HttpContext): unknown {
    return (this.ValidateInput ? Request : Request.Unvalidated).Cookies.Get(this.CookieName)?.Value;
  }
}

export class SessionParameter extends Parameter {
  @stored("") declare SessionField: string;

  constructor(name?: string, sessionField?: string) {
    super(name);
    if (sessionField) this.SessionField = sessionField;
  }

  protected override Evaluate(context: HttpContext): unknown {
    return context.session?.Get(this.SessionField);
  }
}

export class RouteParameter extends Parameter {
  @stored("") declare RouteKey: string;

  constructor(name?: string, routeKey?: string) {
    super(name);
    if (routeKey) this.RouteKey = routeKey;
  }

  protected override Evaluate({ Request }: HttpContext): unknown {
    return Request.RouteData.Values.Get(this.RouteKey);
  }
}

/** There is no profile provider, so the site's code supplies the profile: `Context.Items.Set("Profile", profile)`. */
export class ProfileParameter extends Parameter {
  /** A path, as for `Eval`. */
  @stored("") declare PropertyName: string;

  constructor(name?: string, propertyName?: string) {
    super(name);
    if (propertyName) this.PropertyName = propertyName;
  }

  protected override Evaluate(context: HttpContext): unknown {
    const profile = context.Items.Get("Profile");
    if (profile !== null) return DataBinder.Eval(profile, this.PropertyName);
    throw new Error(
      `The ProfileParameter '${this.Name}' has no profile to read. Supply one with Context.Items.Set("Profile", profile).`,
    );
  }
}
