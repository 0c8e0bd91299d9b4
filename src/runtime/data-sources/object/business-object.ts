import { describe } from "../../ui/control-node.js";
import { raise } from "../../ui/events.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { resultOf, type Steps } from "../../ui/steps.js";
import { reported } from "../outcome.js";
import { assignField, declaredField } from "./assign.js";
import { findMethod, parametersOf, type Method } from "./methods.js";
import type { ObjectDataSource } from "./object-data-source.js";
import {
  ObjectDataSourceDisposingEventArgs,
  ObjectDataSourceEventArgs,
  ObjectDataSourceStatusEventArgs,
} from "./object-event-args.js";
import { asDeclared, declaredParameters } from "./parameter-types.js";
import { findSiteClass, type SiteClass } from "./site-classes.js";

/** A method, and what it is called on. */
export interface Callee {
  readonly name: string;
  readonly target: object;
  readonly method: Method;
}

/** The class that an ObjectDataSource names, for one operation: its select and its count share an instance. */
export class BusinessObject {
  readonly #source: ObjectDataSource;
  #instance: object | null = null;

  constructor(source: ObjectDataSource) {
    this.#source = source;
  }

  *find(name: string): Steps<Callee> {
    const { TypeName } = this.#source;
    const type = yield* resultOf(findSiteClass(TypeName));
    if (type === null) {
      throw new Error(`${describe(this.#source)} has the TypeName '${TypeName}', and App_Code exports no such class.`);
    }
    const target = findMethod(type, name) ? type : (this.#instance ??= yield* this.#create(type));
    const method = findMethod(target, name);
    if (method === undefined)
      throw new Error(`${describe(this.#source)} calls '${name}', which ${type.name} does not have.`);
    return { name, target, method };
  }

  /** Puts values in the order of the method's parameters. One that has no place would be lost, so it is an error. */
  argumentsFor({ name, method }: Callee, values: OrderedDictionary): unknown[] {
    const parameters = parametersOf(method);
    if (parameters[0]?.name === "...") return values.Values;
    if (parameters[0]?.name === "{") return [this.#asOneObject(name, values)];
    const names = parameters.map((parameter) => parameter.name);
    const fits =
      parameters.every((parameter) => parameter.hasDefault || values.Contains(parameter.name)) &&
      values.Keys.every((key) => names.some((each) => each.toLowerCase() === key.toLowerCase()));
    const valueOf = (each: string): unknown =>
      asDeclared(this.#source, name, each, values.Get(each), this.#source.culture);
    if (fits) return names.map((each) => (values.Contains(each) ? valueOf(each) : undefined));
    const has = values.Count === 0 ? "no parameters" : `the parameters ${values.Keys.join(", ")}`;
    throw new Error(`${describe(this.#source)} has ${has}, which do not match ${name}(${names.join(", ")}).`);
  }

  #asOneObject(method: string, values: OrderedDictionary): object {
    const [source, item] = [this.#source, {}];
    const fields = declaredParameters(source, method)[0]?.fields;
    for (const [name, value] of values)
      assignField(item, name, value, source.culture, declaredField(fields, name)?.kind);
    return item;
  }

  /** Calls the method, and raises `event` with the outcome. */
  *call(callee: Callee, values: readonly unknown[], event: string): Steps<ObjectDataSourceStatusEventArgs> {
    const e = new ObjectDataSourceStatusEventArgs();
    yield* reported(e, invoke(callee, values, e), () => raise(this.#source, event, e));
    return e;
  }

  *release(): Steps {
    if (this.#instance === null) return;
    const e = new ObjectDataSourceDisposingEventArgs(this.#instance);
    yield raise(this.#source, "ObjectDisposing", e);
    if (!e.Cancel) yield findMethod(this.#instance, "Dispose")?.call(this.#instance);
  }

  *#create(type: SiteClass): Steps<object> {
    const e = new ObjectDataSourceEventArgs(null);
    yield raise(this.#source, "ObjectCreating", e);
    if (e.ObjectInstance !== null) return e.ObjectInstance;
    e.ObjectInstance = new type();
    yield raise(this.#source, "ObjectCreated", e);
    return e.ObjectInstance;
  }
}

function* invoke({ target, method }: Callee, values: readonly unknown[], e: ObjectDataSourceStatusEventArgs): Steps {
  e.ReturnValue = (yield method.apply(target, [...values])) ?? null;
}
