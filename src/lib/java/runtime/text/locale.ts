import { constant, java, javaClass } from '../core/declare';
import { notSimulated } from '../core/halt';
import { perRun } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import type { Reference } from '../core/values';
import { hashCode, JavaObject } from '../lang/object';

export interface Separators {
  readonly decimal: string;
  readonly grouping: string;
}

const SEPARATORS: readonly (Separators & { locales: RegExp })[] = [
  { locales: /^(|en(_(US|GB|CA|AU|NZ|IE))?|ja(_JP)?|ko(_KR)?|zh(_CN|_TW)?)$/, decimal: '.', grouping: ',' },
  { locales: /^(de(_DE)?|it(_IT)?|pt(_BR)?|nl(_NL)?|tr(_TR)?)$/, decimal: ',', grouping: '.' },
  { locales: /^fr(_FR)?$/, decimal: ',', grouping: '\u202f' },
];

const LANGUAGES_WITH_WESTERN_DIGITS = /^(|en|de|fr|it|es|pt|nl|tr|pl|ru|sv|id|vi|ja|ko|zh)$/;
const LANGUAGES_WITH_OWN_CASES = ['tr', 'az', 'lt'];

const settings = perRun(() => ({ defaultLocale: Locale.US }));

@javaClass('public final class java.util.Locale implements Cloneable, Serializable')
export class Locale extends JavaObject {
  @constant static readonly ROOT = new Locale();
  @constant static readonly ENGLISH = new Locale('en');
  @constant static readonly US = new Locale('en', 'US');
  @constant static readonly UK = new Locale('en', 'GB');
  @constant static readonly CANADA = new Locale('en', 'CA');
  @constant static readonly FRENCH = new Locale('fr');
  @constant static readonly FRANCE = new Locale('fr', 'FR');
  @constant static readonly GERMAN = new Locale('de');
  @constant static readonly GERMANY = new Locale('de', 'DE');
  @constant static readonly ITALIAN = new Locale('it');
  @constant static readonly ITALY = new Locale('it', 'IT');
  @constant static readonly JAPANESE = new Locale('ja');
  @constant static readonly JAPAN = new Locale('ja', 'JP');
  @constant static readonly KOREAN = new Locale('ko');
  @constant static readonly KOREA = new Locale('ko', 'KR');
  @constant static readonly CHINESE = new Locale('zh');
  @constant static readonly CHINA = new Locale('zh', 'CN');

  constructor(
    private language = '',
    private country = '',
  ) {
    super();
  }

  @java('public Locale(String language)')
  init(language: string): void {
    this.language = language.toLowerCase();
  }

  @java('public Locale(String language, String country)')
  initWithCountry(language: string, country: string): void {
    this.init(language);
    this.country = country.toUpperCase();
  }

  @java('public static Locale getDefault()')
  static getDefault(): Locale {
    return settings().defaultLocale;
  }

  @java('public static void setDefault(Locale newLocale)')
  static setDefault(newLocale: Locale | null): void {
    settings().defaultLocale = requireNonNull(newLocale, "Can't set default locale to NULL");
  }

  @java('public static Locale forLanguageTag(String languageTag)')
  static forLanguageTag(languageTag: string): Locale {
    const parts =
      /^([a-z]{2,3})(?:-([a-z]{2}))?$/i.exec(languageTag) ?? notSimulated(`The language tag ${languageTag}`);
    return new Locale(parts[1].toLowerCase(), parts[2]?.toUpperCase());
  }

  @java('public String getLanguage()')
  getLanguage(): string {
    return this.language;
  }

  @java('public String getCountry()')
  getCountry(): string {
    return this.country;
  }

  @java('public String toLanguageTag()')
  toLanguageTag(): string {
    return (this.language || 'und') + (this.country && `-${this.country}`);
  }

  separators(): Separators {
    return (
      SEPARATORS.find(({ locales }) => locales.test(this.toString())) ??
      notSimulated(`Writing numbers for the locale ${this}`)
    );
  }

  /** Guards work that is known only in US English, which `what` names: `Writing dates`. */
  requireAmerican(what: string): void {
    if (!/^en(_US)?$/.test(this.toString())) notSimulated(`${what} for the locale "${this}"`);
  }

  requireWesternDigits(): void {
    if (!LANGUAGES_WITH_WESTERN_DIGITS.test(this.language)) notSimulated(`Writing numbers for the locale ${this}`);
  }

  toLowerCase(text: string): string {
    return LANGUAGES_WITH_OWN_CASES.includes(this.language)
      ? text.toLocaleLowerCase(this.language)
      : text.toLowerCase();
  }

  toUpperCase(text: string): string {
    return LANGUAGES_WITH_OWN_CASES.includes(this.language)
      ? text.toLocaleUpperCase(this.language)
      : text.toUpperCase();
  }

  override equals(other: Reference): boolean {
    return other instanceof Locale && other.toString() === this.toString();
  }

  override hashCode(): number {
    return (Math.imul(hashCode(this.language), 31 * 31 * 31) + Math.imul(hashCode(this.country), 31)) | 0;
  }

  @java('public Object clone()')
  override clone(): JavaObject {
    return super.clone();
  }

  override toString(): string {
    return this.language + (this.country && `_${this.country}`);
  }
}
