export interface IIdentity {
  readonly Name: string;
  readonly IsAuthenticated: boolean;
  readonly AuthenticationType: string;
}

/** Who is making the request, and the roles they have. */
export interface IPrincipal {
  readonly Identity: IIdentity;
  IsInRole(role: string): boolean;
}

/** An identity with an empty name is anonymous. */
export class GenericIdentity implements IIdentity {
  readonly Name: string;
  readonly AuthenticationType: string;

  constructor(name: string, authenticationType = "") {
    this.Name = name;
    this.AuthenticationType = authenticationType;
  }

  get IsAuthenticated(): boolean {
    return this.Name !== "";
  }
}

/** Assign one to `Context.User` in `Application_PostAuthenticateRequest` to give the visitor roles. */
export class GenericPrincipal implements IPrincipal {
  readonly Identity: IIdentity;
  readonly #roles: string[];

  constructor(identity: IIdentity, roles: Iterable<string> | null = null) {
    this.Identity = identity;
    this.#roles = Array.from(roles ?? [], (role) => role.toLowerCase());
  }

  IsInRole(role: string): boolean {
    return this.#roles.includes(role.toLowerCase());
  }
}

export const anonymousUser: IPrincipal = Object.freeze(new GenericPrincipal(Object.freeze(new GenericIdentity(""))));
