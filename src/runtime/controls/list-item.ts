import { AttributeCollection } from "../rendering/attribute-collection.js";
import { StateManagedCollection } from "../state/state-managed-collection.js";
import { StateManager, stored } from "../state/stored.js";
import type { IAttributeAccessor } from "../ui/contracts.js";

/**
 * One choice of a list. Its `Text` and `Value` stand in for each other when one is not set.
 * @defaultProperty Text
 * @decodeText
 * @dropWhitespace
 * @expandos
 */
export class ListItem extends StateManager implements IAttributeAccessor {
  @stored(true) declare Enabled: boolean;
  /** The list keeps this across postbacks. */
  Selected: boolean = false;

  #attributes: AttributeCollection | null = null;

  constructor(text: string | null = null, value: string | null = null, enabled: boolean = true) {
    super();
    if (text !== null) this.Text = text;
    if (value !== null) this.Value = value;
    if (!enabled) this.Enabled = false;
  }

  static FromString(text: string): ListItem {
    return new ListItem(text);
  }

  /** @innerText */
  get Text(): string {
    return this.ViewState.Get<string>("Text") ?? this.ViewState.Get<string>("Value") ?? "";
  }
  set Text(value: string) {
    this.ViewState.Set("Text", value);
  }

  get Value(): string {
    return this.ViewState.Get<string>("Value") ?? this.Text;
  }
  set Value(value: string) {
    this.ViewState.Set("Value", value);
  }

  /**
   * As in ASP.NET, these are not kept across postbacks.
   * @codeOnly
   */
  get Attributes(): AttributeCollection {
    return (this.#attributes ??= new AttributeCollection());
  }

  /** @internal */
  get existingAttributes(): AttributeCollection | null {
    return this.#attributes;
  }

  GetAttribute(name: string): string | null {
    return this.#attributes?.Get(name) ?? null;
  }

  SetAttribute(name: string, value: string | null): void {
    this.Attributes.Set(name, value);
  }

  Equals(other: unknown): boolean {
    return other instanceof ListItem && other.Text === this.Text && other.Value === this.Value;
  }

  override toString(): string {
    return this.Text;
  }
}

const ITEM_TYPES = [ListItem];
const toItem = (item: ListItem | string): ListItem => (typeof item === "string" ? new ListItem(item) : item);

/** The items of a list. A string stands for an item with that text. */
export class ListItemCollection extends StateManagedCollection<ListItem> {
  override Add(item: ListItem): void;
  override Add(text: string): void;
  override Add(item: ListItem | string): void {
    super.Add(toItem(item));
  }

  override Insert(index: number, item: ListItem | string): void {
    super.Insert(index, toItem(item));
  }

  override Remove(item: ListItem | string | null): void {
    if (item !== null) super.Remove(toItem(item));
  }

  /** The item itself, or else the first with the same text and value. */
  override IndexOf(item: ListItem | null): number {
    const index = item === null ? -1 : super.IndexOf(item);
    return index !== -1 ? index : this.ToArray().findIndex((each) => each.Equals(item));
  }

  FindByText(text: string): ListItem | null {
    return this.ToArray().find((item) => item.Text === text) ?? null;
  }

  FindByValue(value: string): ListItem | null {
    return this.ToArray().find((item) => item.Value === value) ?? null;
  }

  protected override GetKnownTypes(): readonly (new () => ListItem)[] {
    return ITEM_TYPES;
  }
}
