import * as problems from "../../diagnostics/catalogue/controls.js";
import { didYouMean, nearest } from "../../diagnostics/suggest.js";
import { nameSpanOf, type CodeBlock, type StartTag } from "../../markup/tokens.js";
import type { ValueType } from "../../schema/model.js";
import type { Span } from "../../site/source.js";
import { distinctAttributes } from "../directives/attribute-set.js";
import { choice } from "../directives/main-directive.js";
import type { Constant, PlaceholderContent } from "../model.js";
import { readConstant } from "../values.js";
import { ContentFrame } from "./content-frame.js";
import { isBlank, startOf, type Frame, type Literal, type Opened, type Surroundings } from "./frame.js";
import { commentHint } from "./items-frame.js";
import { UnknownFrame } from "./unknown-frame.js";

const contentSettings: Readonly<Record<string, ValueType>> = {
  ClientIDMode: choice("Inherit", "AutoID", "Predictable", "Static"),
  ViewStateMode: choice("Inherit", "Enabled", "Disabled"),
  EnableViewState: { kind: "boolean" },
};

export function isContentTag(tag: StartTag): boolean {
  return tag.runsAtServer && tag.name.toLowerCase() === "asp:content";
}

/** The top level of a file that fills a master's placeholders, or of Global.asax, where nothing is rendered. */
export class ContentPageFrame implements Frame {
  readonly contents: PlaceholderContent[] = [];
  /** Stray content is reported once for each stretch between Content tags. */
  #hasReported = false;

  constructor(private readonly around: Surroundings) {}

  takes(tag: StartTag): boolean {
    return tag.runsAtServer;
  }

  open(tag: StartTag): Opened {
    const { context } = this.around;
    if (!isContentTag(tag) || context.outline.kind === "application") {
      // Global.asax may declare objects, and is told that aspxc lacks them.
      if (tag.name.toLowerCase() !== "object") this.#stray(nameSpanOf(tag), "");
      return new UnknownFrame(this.around).open(tag);
    }
    this.#hasReported = false;
    const report = tag.malformed ? () => {} : context.report;
    const attributes = distinctAttributes(tag.attributes, report);
    const placeholder = attributes.get("contentplaceholderid")?.value.trim();
    const settings: Record<string, Constant> = {};
    for (const [key, attribute] of attributes) {
      const name = Object.keys(contentSettings).find((each) => each.toLowerCase() === key);
      const value = name && readConstant(attribute, contentSettings[name], report);
      if (name && value !== undefined) settings[name] = value;
      // ASP.NET makes no control of a Content tag, so what a designer wrote on it does nothing there either.
      else if (!name && !/^(id|runat|contentplaceholderid|visible|meta:.*)$/.test(key)) {
        report(
          problems.unknownProperty(
            tag.name,
            attribute.name,
            didYouMean(key, ["ContentPlaceHolderID", ...Object.keys(contentSettings)]),
          ),
          attribute.nameSpan,
        );
      }
    }

    const content: PlaceholderContent["content"] = [];
    if (!placeholder?.text) {
      const isMisspelt = !placeholder && nearest("ContentPlaceHolderID", attributes.keys()) !== undefined;
      if (!isMisspelt) report(problems.requiredAttribute(tag.name, "ContentPlaceHolderID"), nameSpanOf(tag));
    } else if (this.contents.some((each) => each.placeholder.text.toLowerCase() === placeholder.text.toLowerCase())) {
      report(problems.placeholderFilledTwice(placeholder.text), placeholder.span);
    } else this.contents.push({ placeholder, settings, content });
    return { frame: new ContentFrame(content, this.around) };
  }

  addText(literal: Literal): void {
    if (!isBlank(literal)) this.#stray(startOf(literal), commentHint(literal));
  }

  addCode(block: CodeBlock): void {
    this.#stray(block.span, "");
  }

  close(): void {}

  #stray(span: Span, hint: string): void {
    const { outline, report } = this.around.context;
    if (!this.#hasReported)
      report(outline.kind === "application" ? problems.contentInApplication() : problems.outsideContent(hint), span);
    this.#hasReported = true;
  }
}
