import { withAccessors } from "./events.js";

type Callback = (result: unknown, userContext: unknown, methodName: string) => void;

/** Makes `PageMethods.Name(...arguments, onSuccess, onFailure, userContext)` for each method of the page. */
export function definePageMethods({ url, methods }: { url: string; methods: Record<string, string[]> }): void {
  const proxies = Object.entries(methods).map(([name, parameters]) => [
    name,
    async (...args: unknown[]): Promise<void> => {
      const [onSuccess, onFailure, userContext] = args.slice(parameters.length) as [Callback?, Callback?, unknown?];
      const { result, error } = await call(
        `${url}/${name}`,
        Object.fromEntries(parameters.map((each, index) => [each, args[index]])),
      );
      if (error === undefined) onSuccess?.(result, userContext, name);
      else if (onFailure) onFailure(withAccessors(error), userContext, name);
      else reportError(new Error(`The server method '${name}' failed: ${error.message}`));
    },
  ]);
  Object.assign(globalThis, { PageMethods: Object.fromEntries(proxies) });
}

async function call(
  url: string,
  values: object,
): Promise<{ result?: unknown; error?: { message: string; statusCode: number } }> {
  let statusCode = 0;
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(values),
    });
    statusCode = response.status;
    const answer = await response.json();
    return response.ok ? { result: answer.d } : { error: { message: answer.Message, statusCode } };
  } catch (error) {
    return { error: { message: String(error), statusCode } };
  }
}
