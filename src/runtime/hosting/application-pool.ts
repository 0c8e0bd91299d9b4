import type { HttpSessionState } from "../session/http-session-state.js";
import { EventArgs, EventHandler, eventOf } from "../ui/events.js";
import { HttpApplication, type IHttpModule } from "./http-application.js";
import type { RunningSite } from "./running-site.js";

type Method = (sender: unknown, e: EventArgs) => unknown;

const maxIdleInstances = 100;
const wiredPrefixes = /^(?:application|session|formsauthentication|windowsauthentication|profile|rolemanager)_/;
const eventNames = Object.getOwnPropertyNames(HttpApplication.prototype).filter(
  (name) => name === "Error" || (/.Request/.test(name) && name !== "CompleteRequest"),
);
const lifetimeMethods = ["application_start", "application_end", "session_start", "session_end"];

/** Instances of the class in Global.asax, each with its own modules and serving one request at a time. */
export class ApplicationPool {
  readonly #site: RunningSite;
  readonly #Application: new () => HttpApplication;
  readonly #modules: readonly { readonly name: string; readonly Module: new () => IHttpModule }[];
  /** By name in lower case, without the "On" that may follow the underscore. */
  readonly #methods: ReadonlyMap<string, Method>;
  readonly #idle: HttpApplication[] = [];
  readonly #moduleInstances = new WeakMap<HttpApplication, IHttpModule[]>();

  private constructor(site: RunningSite, Application: unknown, moduleClasses: readonly unknown[]) {
    this.#site = site;
    this.#Application = Application as new () => HttpApplication;
    this.#methods = methodsOf(this.#Application.prototype);
    this.#modules = site.configuration.root.modules.map(({ name }, index) => ({
      name: name.toLowerCase(),
      Module: moduleClasses[index] as new () => IHttpModule,
    }));
  }

  /** Loads Global.asax and the modules, and runs `Application_Start`. */
  static async start(site: RunningSite): Promise<ApplicationPool> {
    // The controls define their scripts, and the first request that a process gets may be for one.
    await import("../index.js");
    const { description } = site.compiled;
    const markup = description.preload ? description.files.filter((file) => /\.(?:ascx|master|skin)$/i.test(file)) : [];
    for (const file of markup) await site.load(file);
    const global = site.find("Global.asax");
    const Application = global === null ? HttpApplication : (await site.load(global)).__class;
    const modules = await Promise.all(
      site.configuration.root.modules.map(({ className }) => site.loadClass(className)),
    );
    const pool = new ApplicationPool(site, Application, modules);
    pool.#warnOfUnwiredMethods();
    await pool.call("application_start", new pool.#Application());
    return pool;
  }

  has(method: string): boolean {
    return this.#methods.has(method);
  }

  call(method: string, instance: HttpApplication): unknown {
    return this.#methods.get(method)?.call(instance, instance, EventArgs.Empty);
  }

  take(): HttpApplication | Promise<HttpApplication> {
    return this.#idle.pop() ?? this.#create();
  }

  giveBack(instance: HttpApplication): void {
    if (this.#idle.length < maxIdleInstances) this.#idle.push(instance);
    else void this.#dispose(instance);
  }

  /** `Session_End` runs outside any request, so it gets an instance that knows only the session. */
  async endSession(session: HttpSessionState): Promise<void> {
    if (!this.has("session_end")) return;
    await this.call("session_end", Object.defineProperty(new this.#Application(), "Session", { value: session }));
  }

  async stop(): Promise<void> {
    for (const instance of this.#idle.splice(0)) await this.#dispose(instance);
    await this.call("application_end", new this.#Application());
  }

  async #create(): Promise<HttpApplication> {
    const instance = new this.#Application();
    const modules: IHttpModule[] = [];
    for (const { name, Module } of this.#modules) {
      const module = new Module();
      await module.Init(instance);
      modules.push(module);
      for (const [event, handlers] of Object.entries(module)) {
        const method = this.#methods.get(`${name}_${event.toLowerCase()}`);
        if (method && handlers instanceof EventHandler) handlers.Add(method, instance);
      }
    }
    for (const event of eventNames) {
      const method = this.#methods.get(`application_${event.toLowerCase()}`);
      if (method) eventOf(instance, event).Add(method, instance);
    }
    this.#moduleInstances.set(instance, modules);
    await instance.Init();
    return instance;
  }

  async #dispose(instance: HttpApplication): Promise<void> {
    for (const module of this.#moduleInstances.get(instance) ?? []) await module.Dispose?.();
  }

  #warnOfUnwiredMethods(): void {
    const wired = [...lifetimeMethods, ...eventNames.map((event) => `application_${event.toLowerCase()}`)];
    for (const [key, { name }] of this.#methods) {
      if (!wiredPrefixes.test(key) || wired.includes(key)) continue;
      this.#site.log("warning", `Global.asax has a method ${name}, but there is no such event: it will not be called.`);
    }
  }
}

function methodsOf(prototype: object | null): Map<string, Method> {
  if (prototype === null || prototype === HttpApplication.prototype) return new Map();
  const methods = methodsOf(Object.getPrototypeOf(prototype));
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value === "function") methods.set(name.toLowerCase().replace("_on", "_"), value);
  }
  return methods;
}
