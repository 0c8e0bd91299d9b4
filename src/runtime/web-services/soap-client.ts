import type { Client } from "soap";
import { currentSettings } from "../configuration/site-configuration.js";
import { fromMessage, toMessage } from "./messages.js";
import type { ServiceDescription } from "./service-description.js";

/** A fault that a web service answered with. */
export class SoapException extends Error {
  override name = "SoapException";
  /** The fault's code, such as "soap:Client". */
  readonly Code: string;
  readonly Detail: unknown;

  constructor(message: string, code: string, detail: unknown = null) {
    super(message);
    this.Code = code;
    this.Detail = detail;
  }

  get Message(): string {
    return this.message;
  }
}

/** The base of the clients that are generated from App_WebReferences. */
export class SoapHttpClientProtocol {
  /** Where calls go. At first, the address in the WSDL, or the app setting that is named `Folder.Service`. */
  Url: string = "";
  /** In milliseconds. */
  Timeout: number = 100_000;
  /** Sent with each call, by basic authentication. */
  Credentials: { readonly UserName: string; readonly Password: string } | null = null;
}

/** The address that a new client starts with. */
export function serviceUrl(service: ServiceDescription, settingKeys: readonly string[]): string {
  const keys = settingKeys.map((key) => key.toLowerCase().replaceAll(".", "_"));
  const setting = currentSettings().appSettings.find(({ key }) =>
    keys.includes(key.toLowerCase().replaceAll(".", "_")),
  );
  return setting?.value ?? service.address;
}

/** Calls an operation. The result is its one output, or an object of them if it has several. */
export async function callService<Result>(
  caller: SoapHttpClientProtocol,
  service: ServiceDescription,
  operation: string,
  values: readonly unknown[],
): Promise<Result> {
  const { input, output } = service.operations[operation];
  const message = toMessage(Object.fromEntries(input.map(({ name }, i) => [name, values[i]])), input, service.types);
  const { Url, Timeout, Credentials } = caller;
  const client = await connect(service, Url);
  const login = Credentials && Buffer.from(`${Credentials.UserName}:${Credentials.Password}`).toString("base64");
  const headers = login ? { Authorization: `Basic ${login}` } : {};

  const answer = await new Promise<Record<string, unknown> | null>((resolve, reject) => {
    const done = (error: Error | null, result: Record<string, unknown> | null): void =>
      error ? reject(explain(error, operation)) : resolve(result);
    client[service.service][service.port][operation](message, done, { timeout: Timeout }, headers);
  });
  const results = fromMessage(answer, output, service.types);
  return (output.length > 1 ? results : Object.values(results)[0]) as Result;
}

const descriptions = new WeakMap<ServiceDescription, Promise<Client>>();

/** The package is large, so it is loaded by the first call. All documents are at hand: none is fetched. */
async function connect(service: ServiceDescription, url: string): Promise<Client> {
  const soap = await import("soap");
  const overrideImportLocation = (_path: string, _from: string, index: string): string =>
    service.documents[Number(index)];
  const options = {
    forceSoap12Headers: service.soap12,
    preserveWhitespace: true,
    escapeXML: false,
    disableCache: true,
    wsdl_options: { overrideImportLocation },
  };
  let described = descriptions.get(service);
  if (!described) descriptions.set(service, (described = soap.createClientAsync(service.documents[0], options)));
  return new soap.Client((await described).wsdl, url, options);
}

interface Fault {
  readonly faultcode?: string;
  readonly faultstring?: Text;
  readonly detail?: unknown;
  readonly Code?: { readonly Value?: string };
  readonly Reason?: { readonly Text?: Text };
  readonly Detail?: unknown;
}
type Text = string | { readonly $value?: string };

/** The package's errors hold the whole exchange, credentials too, so they are not passed on to be logged. */
function explain(
  error: Error & { root?: { Envelope?: { Body?: { Fault?: Fault } } }; response?: { status?: number } },
  operation: string,
): Error {
  const fault = error.root?.Envelope?.Body?.Fault;
  if (!fault) {
    const reason = error.response?.status
      ? `The service answered with status ${error.response.status}, and no SOAP message.`
      : error.message;
    return new Error(`The call of ${operation} failed. ${reason}`);
  }
  const text = fault.faultstring ?? fault.Reason?.Text ?? "";
  const code = fault.faultcode ?? fault.Code?.Value ?? "";
  return new SoapException(typeof text === "string" ? text : (text.$value ?? ""), code, fault.detail ?? fault.Detail);
}
