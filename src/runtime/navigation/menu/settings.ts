// What the server tells the browser's script. Both sides import these types.

export interface MenuSettings {
  /** The `id` of the menu. */
  readonly element: string;
  /** In milliseconds; -1 keeps a pop-out open until a click elsewhere. */
  readonly disappearAfter: number;
  readonly orientation: "horizontal" | "vertical";
}

export interface ListSettings extends MenuSettings {
  readonly tabIndex: number;
  readonly disabled: boolean;
}

export interface TableSettings extends MenuSettings {
  readonly horizontalOffset: number;
  readonly verticalOffset: number;
  readonly hoverClass?: string;
  readonly hoverHyperLinkClass?: string;
  readonly staticHoverClass?: string;
  readonly staticHoverHyperLinkClass?: string;
}
