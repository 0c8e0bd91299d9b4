// The tags that are special only in having a URL, which is resolved from the file that declares them.
import type { Integer, Url } from "../ui/values.js";
import { HtmlContainerControl } from "./html-container-control.js";
import { attribute, HtmlControl } from "./html-control.js";

export class HtmlImage extends HtmlControl {
  @attribute("") declare Src: Url;
  @attribute("") declare Alt: string;
  @attribute("") declare Align: string;
  @attribute(-1) declare Border: Integer;
  @attribute(-1) declare Height: Integer;
  @attribute(-1) declare Width: Integer;

  constructor() {
    super("img");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "src";
  }
}

export class HtmlLink extends HtmlControl {
  @attribute("") declare Href: Url;

  constructor() {
    super("link");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "href";
  }
}

export class HtmlArea extends HtmlControl {
  @attribute("") declare Href: Url;

  constructor() {
    super("area");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "href";
  }
}

export class HtmlSource extends HtmlControl {
  @attribute("") declare Src: Url;

  constructor() {
    super("source");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "src";
  }
}

export class HtmlTrack extends HtmlControl {
  @attribute("") declare Src: Url;

  constructor() {
    super("track");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "src";
  }
}

export class HtmlAudio extends HtmlContainerControl {
  @attribute("") declare Src: Url;

  constructor() {
    super("audio");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "src";
  }
}

export class HtmlVideo extends HtmlContainerControl {
  @attribute("") declare Src: Url;
  @attribute("") declare Poster: Url;

  constructor() {
    super("video");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "src" || name === "poster";
  }
}

export class HtmlEmbed extends HtmlContainerControl {
  @attribute("") declare Src: Url;

  constructor() {
    super("embed");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "src";
  }
}

export class HtmlIframe extends HtmlContainerControl {
  @attribute("") declare Src: Url;

  constructor() {
    super("iframe");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "src";
  }
}

export class HtmlElement extends HtmlContainerControl {
  @attribute("") declare Manifest: Url;

  constructor() {
    super("html");
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "manifest";
  }
}
