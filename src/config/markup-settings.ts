/** What Web.config tells the compiler about the markup at one path. Plain data, so that it can be hashed. */
export interface MarkupSettings {
  /** Attributes of the Page directive that `<pages>` supplies, in the directive's spelling. */
  readonly directiveDefaults: Readonly<Record<string, string>>;
  readonly pageBaseType?: string;
  readonly userControlBaseType?: string;
  readonly controls: readonly RegisteredControls[];
  readonly namespaces: readonly string[];
  readonly ignoreDeviceFilters: readonly string[];
  /** The prefixes of the site's own expression builders. */
  readonly expressionPrefixes: readonly string[];
  /** From a type's full name to the type that stands in for it. */
  readonly tagMappings: Readonly<Record<string, string>>;
}

export interface RegisteredControls {
  readonly tagPrefix: string;
  readonly tagName?: string;
  /** A path in the site. */
  readonly src?: string;
  readonly namespace?: string;
  readonly assembly?: string;
  /** The Web.config that registers it. */
  readonly declaredIn: string;
}

export const defaultMarkupSettings: MarkupSettings = {
  directiveDefaults: {},
  controls: [],
  namespaces: [],
  ignoreDeviceFilters: [],
  expressionPrefixes: [],
  tagMappings: {},
};
