import { currentCultures } from "./current-cultures.js";
import { DateTimeFormatInfo } from "./date-time-format-info.js";
import { datesFromIntl } from "./intl-dates.js";
import { numbersFromIntl } from "./intl-numbers.js";
import { memoize } from "./memoize.js";
import { NumberFormatInfo } from "./number-format-info.js";
import { WINDOWS_DATES, WINDOWS_NUMBERS } from "./windows-formats.js";

const DEFAULT = "en-US";
const NAME = /^([a-z]{2,3})(?:-([a-z])([a-z]{3}))?(?:-([a-z]{2}|\d{3}))?$/;
const OLD_NAMES = new Map(Object.entries({ "zh-chs": "zh-hans", "zh-cht": "zh-hant" }));

/** No culture has the name that was asked for. */
export class CultureNotFoundException extends Error {
  override name = "CultureNotFoundException";
}

/** A language and region, with their ways of writing numbers and dates. */
export class CultureInfo {
  /** Such as "de-DE" or "de". The invariant culture's is empty. */
  readonly Name: string;
  #shared = false;
  #numbers: NumberFormatInfo | undefined;
  #dates: DateTimeFormatInfo | undefined;

  /** A culture whose formats may be changed. `GetCultureInfo` gives a shared one, which is cheaper. */
  constructor(name: string) {
    this.Name = properName(name) ?? notFound(name);
  }

  static readonly #sharedByName = memoize((name) => {
    const culture = new CultureInfo(name);
    culture.#shared = true;
    return culture;
  });
  static readonly #default = this.#sharedByName(DEFAULT);
  static readonly InvariantCulture: CultureInfo = this.#sharedByName("");

  /** The culture that formats numbers and dates for this request. */
  static get CurrentCulture(): CultureInfo {
    return currentCultures().culture ?? CultureInfo.#default;
  }
  static set CurrentCulture(culture: CultureInfo) {
    currentCultures().culture = culture;
  }

  /** The culture that chooses resources for this request. */
  static get CurrentUICulture(): CultureInfo {
    return currentCultures().uiCulture ?? CultureInfo.#default;
  }
  static set CurrentUICulture(culture: CultureInfo) {
    currentCultures().uiCulture = culture;
  }

  static GetCultureInfo(name: string): CultureInfo {
    return CultureInfo.find(name) ?? notFound(name);
  }

  /** Adds the usual region to a language: "de" gives de-DE. */
  static CreateSpecificCulture(name: string): CultureInfo {
    const culture = new CultureInfo(name);
    return culture.IsNeutralCulture ? new CultureInfo(specificName(culture.Name)) : culture;
  }

  /** @internal */
  static find(name: string): CultureInfo | null {
    const proper = properName(name);
    return proper === null ? null : CultureInfo.#sharedByName(proper);
  }

  /** @internal Reads a name, "auto" or "auto:de-DE". It gives null where "auto" finds nothing and has no fallback. */
  static fromSetting(setting: string, userLanguages: readonly string[] | null): CultureInfo | null {
    const auto = /^auto(?::(.*))?$/i.exec(setting);
    if (!auto) return CultureInfo.GetCultureInfo(setting);
    for (const language of userLanguages?.slice(0, 3) ?? []) {
      const culture = CultureInfo.find(language.split(";")[0].trim());
      if (culture?.Name) return culture;
    }
    return auto[1] ? CultureInfo.GetCultureInfo(auto[1]) : null;
  }

  get NumberFormat(): NumberFormatInfo {
    return (this.#numbers ??= this.#shared ? Object.freeze(numbersOf(this.Name)) : this.#original.NumberFormat.Clone());
  }
  set NumberFormat(format: NumberFormatInfo) {
    this.#checkWritable();
    this.#numbers = format;
  }

  get DateTimeFormat(): DateTimeFormatInfo {
    return (this.#dates ??= this.#shared ? Object.freeze(datesOf(this.Name)) : this.#original.DateTimeFormat.Clone());
  }
  set DateTimeFormat(format: DateTimeFormatInfo) {
    this.#checkWritable();
    this.#dates = format;
  }

  /** de-DE's is de, whose own is the invariant culture. */
  get Parent(): CultureInfo {
    if (/^zh-[A-Z]{2}$/.test(this.Name)) return CultureInfo.GetCultureInfo(`zh-${likely(this.Name).script}`);
    return CultureInfo.GetCultureInfo(this.Name.replace(/-?[^-]*$/, ""));
  }

  /** Whether it names a language and no region. */
  get IsNeutralCulture(): boolean {
    return this.Name !== "" && !/-([A-Z]{2}|\d{3})$/.test(this.Name);
  }

  get IsReadOnly(): boolean {
    return this.#shared;
  }

  get TwoLetterISOLanguageName(): string {
    return this.Name.split("-")[0] || "iv";
  }

  get EnglishName(): string {
    return this.#nameIn("en");
  }

  get DisplayName(): string {
    return this.EnglishName;
  }

  get NativeName(): string {
    return this.#nameIn(this.Name);
  }

  /** A copy whose formats may be changed. */
  Clone(): CultureInfo {
    const copy = new CultureInfo(this.Name);
    copy.#numbers = this.#numbers?.Clone();
    copy.#dates = this.#dates?.Clone();
    return copy;
  }

  toString(): string {
    return this.Name;
  }

  get #original(): CultureInfo {
    return CultureInfo.#sharedByName(this.Name);
  }

  #nameIn(language: string): string {
    if (this.Name === "") return "Invariant Language (Invariant Country)";
    return (
      new Intl.DisplayNames(language, { type: "language", languageDisplay: "standard" }).of(this.Name) ?? this.Name
    );
  }

  #checkWritable(): void {
    if (this.#shared) throw new TypeError(`The culture '${this.Name}' is shared. Change a Clone() of it.`);
  }
}

function notFound(name: string): never {
  throw new CultureNotFoundException(`There is no culture named '${name}'. A name looks like 'de-DE' or 'de'.`);
}

function properName(name: string): string | null {
  const lower = name.toLowerCase();
  if (lower === "") return "";
  if (lower === "en-us") return DEFAULT;
  const match = NAME.exec(OLD_NAMES.get(lower) ?? lower);
  if (!match || !isLanguage(match[1])) return null;
  const [, language, scriptInitial, scriptRest, region] = match;
  const script = scriptInitial && scriptInitial.toUpperCase() + scriptRest;
  return [language, script, region?.toUpperCase()].filter(Boolean).join("-");
}

const isLanguage = memoize((code) => code === "en" || Intl.DateTimeFormat.supportedLocalesOf(code).length > 0);

function likely(name: string): Intl.Locale {
  return new Intl.Locale(name).maximize();
}

function specificName(name: string): string {
  if (name === DEFAULT || name === "en") return DEFAULT;
  const { language, region, script } = likely(name);
  const usual = `${language}-${region ?? "001"}`;
  return likely(usual).script === script ? usual : `${language}-${script}-${region}`;
}

function numbersOf(name: string): NumberFormatInfo {
  if (name === "") return new NumberFormatInfo();
  const locale = specificName(name);
  const learned = locale === DEFAULT ? {} : numbersFromIntl(locale, locale.slice(-2));
  return Object.assign(new NumberFormatInfo(), learned, WINDOWS_NUMBERS[locale]);
}

function datesOf(name: string): DateTimeFormatInfo {
  if (name === "") return new DateTimeFormatInfo();
  const locale = specificName(name);
  return Object.assign(
    new DateTimeFormatInfo(),
    locale === DEFAULT ? {} : datesFromIntl(locale),
    WINDOWS_DATES[locale],
  );
}
