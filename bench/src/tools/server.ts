import type { Service } from "../measure/processes.js";
import { pathOf } from "../site/content.js";

export class Server {
  constructor(
    readonly service: Service,
    private readonly origin: string,
  ) {}

  urlOf(page: number): string {
    return new URL(`${pathOf(page)}.aspx`, this.origin).href;
  }

  /** Stops the server when `action` is done. */
  async use<T>(action: (server: Server) => Promise<T>): Promise<T> {
    return action(this).finally(() => this.service.stop());
  }
}
