// What the server and the browser's script say to each other. Both sides import these types.

export interface PanelSettings {
  readonly id: string;
  readonly uniqueID: string;
  readonly childrenAsTriggers: boolean;
  /** The `UniqueID` of each control in it that can post back. That of a naming container stands for all in it. */
  readonly controls: readonly string[];
}

export interface ProgressSettings {
  readonly id: string;
  /** The `id` of the panel whose postbacks it shows, or null for all. */
  readonly panel: string | null;
  readonly displayAfter: number;
  readonly dynamicLayout: boolean;
}

export interface TimerSettings {
  readonly id: string;
  readonly uniqueID: string;
  readonly interval: number;
  readonly enabled: boolean;
}

/** Sent with the page, and again with each update. */
export interface PageSettings {
  /** The `UniqueID` of the ScriptManager. */
  readonly manager: string;
  /** In seconds; 0 for none. */
  readonly timeout: number;
  readonly panels: readonly PanelSettings[];
  readonly asyncControls: readonly string[];
  readonly postBackControls: readonly string[];
  readonly progress: readonly ProgressSettings[];
  readonly timers: readonly TimerSettings[];
}

/** The answer to an async postback. */
export interface PartialUpdate {
  readonly version: 1;
  readonly settings: PageSettings;
  readonly panels: readonly (readonly [id: string, html: string])[];
  /** Hidden fields to set. */
  readonly fields: readonly (readonly [name: string, value: string])[];
  /** Hidden fields to add if the form lacks them. */
  readonly newFields: readonly (readonly [name: string, value: string])[];
  /** HTML with the scripts to run before the panels change, and after. */
  readonly before: string;
  readonly after: string;
  readonly action: string;
  /** An upload that the update brings in needs the form to carry files. "" leaves the form as it is. */
  readonly enctype: string;
  /** As HTML. */
  readonly title: string | null;
  readonly focus: string;
  readonly dataItems: Readonly<Record<string, unknown>>;
}
