import { HyperLink } from "../controls/hyper-link.js";
import { Image } from "../controls/image.js";
import { currentSite } from "../http/current.js";
import { isAbsoluteUrl, resolveUrl } from "../http/virtual-path.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Style } from "../rendering/style.js";
import { EventArgs } from "../ui/events.js";
import { OrderedDictionary } from "../ui/ordered-dictionary.js";
import type { AdRotator } from "./ad-rotator.js";
import { pickAd, textIn, type Advertisement } from "./advertisements.js";

export class AdCreatedEventArgs extends EventArgs {
  /** All the fields of the advertisement, or null if there is none to show. */
  readonly AdProperties: OrderedDictionary | null;
  ImageUrl: string;
  NavigateUrl: string;
  AlternateText: string;

  constructor(adProperties: OrderedDictionary | null) {
    super();
    this.AdProperties = adProperties;
    this.ImageUrl = textIn(adProperties, "ImageUrl");
    this.NavigateUrl = textIn(adProperties, "NavigateUrl");
    this.AlternateText = textIn(adProperties, "AlternateText");
  }
}

const FIELDS = ["ImageUrl", "NavigateUrl", "AlternateText"] as const;
const LENGTH = /^-?(\d+\.?\d*|\.\d+)(px|pt|pc|in|mm|cm|%|em|ex)?$/i;

/** Chooses and writes an AdRotator's advertisement. It holds nothing of the page, so a cached page can keep it. */
export class AdBanner {
  readonly #ads: readonly Advertisement[];
  readonly #keyword: string;
  readonly #fields: readonly string[];
  readonly #folder: string;
  readonly #link = new HyperLink();
  readonly #style: Style;
  readonly #toolTip: string;

  /** Relative addresses start from the virtual `folder`. */
  constructor(rotator: AdRotator, ads: readonly Advertisement[], folder: string) {
    this.#ads = ads;
    this.#keyword = rotator.KeywordFilter;
    this.#fields = FIELDS.map((name) => rotator[`${name}Field`] || name);
    this.#folder = folder;
    this.#style = rotator.ControlStyle;
    this.#toolTip = rotator.ToolTip;
    this.#link.CopyBaseAttributes(rotator);
    Object.assign(this.#link, { ID: rotator.ID && rotator.ClientID, Target: rotator.Target, ToolTip: "" });
  }

  choose(): AdCreatedEventArgs {
    const ad = pickAd(this.#ads, this.#keyword);
    // A handler gets a copy, as the file's advertisements are shared by all requests.
    const chosen = new AdCreatedEventArgs(ad && new OrderedDictionary(ad));
    for (const [index, name] of FIELDS.entries()) chosen[name] = textIn(ad, this.#fields[index]);
    return chosen;
  }

  write(writer: HtmlTextWriter, ad: AdCreatedEventArgs = this.choose()): void {
    const image = new Image();
    image.ApplyStyle(this.#style);
    image.ImageUrl = this.#resolve(ad.ImageUrl);
    image.AlternateText = ad.AlternateText;
    image.GenerateEmptyAlternateText = ad.AdProperties?.Get(this.#fields[2]) === "";
    image.ToolTip = this.#toolTip;
    for (const side of ["Width", "Height"] as const) {
      const length = textIn(ad.AdProperties, side).trim();
      if (LENGTH.test(length)) image[side] = length;
      else if (length)
        throw new Error(`An advertisement has the ${side} '${length}', which is no length such as 60px.`);
    }
    this.#link.NavigateUrl = this.#resolve(ad.NavigateUrl);
    this.#link.RenderBeginTag(writer);
    image.RenderControl(writer);
    this.#link.RenderEndTag(writer);
  }

  #resolve(given: string | null): string {
    const url = given?.trim() ?? "";
    return /^([/#?]|$)/.test(url) || isAbsoluteUrl(url) ? url : resolveUrl(currentSite().base, this.#folder, url);
  }
}
