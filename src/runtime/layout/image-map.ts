import { Image } from "../controls/image.js";
import { checkOffered, verifyInForm } from "../controls/posting.js";
import { writeElement, type Attributes } from "../rendering/elements.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { part, stored } from "../state/stored.js";
import { runOf } from "../ui/control-node.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import { HotSpotCollection, type HotSpot, type HotSpotMode } from "./hot-spots.js";

export class ImageMapEventArgs extends EventArgs {
  readonly PostBackValue: string;

  constructor(value: string) {
    super();
    this.PostBackValue = value;
  }
}

/**
 * An image with regions that are links, or that post back.
 * @defaultProperty HotSpots
 */
export class ImageMap extends Image {
  /** For the hot spots that have none of their own. `NotSet` means `Navigate`. */
  @stored("NotSet") declare HotSpotMode: HotSpotMode;
  @stored("") declare Target: string;
  @part(() => new HotSpotCollection()) declare readonly HotSpots: HotSpotCollection;

  @event declare readonly Click: EventHandler<ImageMapEventArgs>;

  protected RaisePostBackEvent(eventArgument: string): Pending {
    checkOffered(this, eventArgument);
    const spot = /^\d+$/.test(eventArgument) ? this.HotSpots[Number(eventArgument)] : undefined;
    if (spot === undefined || this.#modeOf(spot) !== "PostBack") return undefined;
    return this.OnClick(new ImageMapEventArgs(spot.PostBackValue));
  }

  protected OnClick(e: ImageMapEventArgs): Pending {
    return raise(this, "Click", e);
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    super.AddAttributesToRender(writer);
    if (this.HotSpots.Count > 0) writer.AddAttribute("usemap", `#${this.#mapName}`);
  }

  protected override Render(writer: HtmlTextWriter): void {
    super.Render(writer);
    if (this.HotSpots.Count === 0) return;
    writeElement(writer, "map", { name: this.#mapName, id: this.#mapName }, () => {
      for (const [index, spot] of this.HotSpots.ToArray().entries()) {
        writeElement(writer, "area", {
          shape: spot["MarkupName"],
          coords: spot.GetCoordinates(),
          ...this.#linkOf(spot, index),
          title: spot.AlternateText,
          alt: spot.AlternateText,
          accesskey: spot.AccessKey || undefined,
          tabindex: spot.TabIndex !== 0 && String(spot.TabIndex),
        });
      }
    });
  }

  get #mapName(): string {
    return `ImageMap${this.ClientID}`;
  }

  #modeOf(spot: HotSpot): HotSpotMode {
    return spot.HotSpotMode === "NotSet" ? this.HotSpotMode : spot.HotSpotMode;
  }

  #linkOf(spot: HotSpot, index: number): Attributes {
    switch (this.#modeOf(spot)) {
      case "Inactive":
        return { nohref: "true" };
      case "PostBack":
        verifyInForm(this);
        return { href: this.IsEnabled && runOf(this).scripts.GetPostBackClientHyperlink(this, String(index), true) };
      default:
        return {
          href: this.IsEnabled && this.ResolveClientUrl(spot.NavigateUrl),
          target: spot.Target || this.Target || undefined,
        };
    }
  }
}
