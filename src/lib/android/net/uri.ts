import { java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import type { Reference } from '../../java/runtime/core/values';
import { comparableWith, compareStrings } from '../../java/runtime/lang/comparable';
import { hashCode, JavaObject } from '../../java/runtime/lang/object';
import { ArrayList } from '../../java/runtime/util/array-list';

const PARTS = /^(?:(?<scheme>[^:/?#]+):)?(?:\/\/(?<authority>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?/;

@javaClass('public abstract class android.net.Uri implements Parcelable, Comparable<Uri>')
export class Uri extends JavaObject {
  private readonly parts: Partial<Record<'scheme' | 'authority' | 'path' | 'query', string>>;

  constructor(private readonly text = '') {
    super();
    this.parts = PARTS.exec(text)!.groups!;
  }

  @java('public static Uri parse(String text)')
  static parse(text: string | null): Uri {
    return new Uri(requireNonNull(text, 'uriString'));
  }

  @java('public static Uri fromParts(String scheme, String schemeSpecificPart, String fragment)')
  static fromParts(scheme: string, rest: string, fragment: string | null): Uri {
    return new Uri(`${scheme}:${Uri.encode(rest)}${fragment === null ? '' : `#${Uri.encode(fragment)}`}`);
  }

  @java('public static Uri withAppendedPath(Uri base, String segment)')
  static withAppendedPath(base: Uri, segment: string): Uri {
    return new Uri(base.text.replace(/\/?(?=[?#]|$)/, () => `/${segment}`));
  }

  @java('public static String encode(String text)')
  static encode(text: string | null): string | null {
    return text && encodeURIComponent(text.toWellFormed());
  }

  @java('public String getScheme()')
  getScheme(): string | null {
    return this.parts.scheme ?? null;
  }

  @java('public String getAuthority()')
  getAuthority(): string | null {
    return this.parts.authority ?? null;
  }

  @java('public String getHost()')
  getHost(): string | null {
    return this.parts.authority?.replace(/^.*@|:\d*$/g, '') ?? null;
  }

  /** Null for a URI such as `tel:123`, which has no hierarchy. */
  @java('public String getPath()')
  getPath(): string | null {
    const { scheme, authority, path = '' } = this.parts;
    return scheme && authority === undefined && !path.startsWith('/') ? null : decoded(path);
  }

  @java('public List<String> getPathSegments()')
  getPathSegments(): ArrayList<string> {
    return new ArrayList(this.segments);
  }

  @java('public String getLastPathSegment()')
  getLastPathSegment(): string | null {
    return this.segments.at(-1) ?? null;
  }

  @java('public String getQueryParameter(String key)')
  getQueryParameter(key: string): string | null {
    return new URLSearchParams(this.parts.query).get(key);
  }

  override equals(other: Reference): boolean {
    return other instanceof Uri && other.text === this.text;
  }

  override hashCode(): number {
    return hashCode(this.text);
  }

  @java('public int compareTo(Uri other)')
  compareTo(other: Uri | null): number {
    return compareStrings(this.text, comparableWith(this, other).text);
  }

  override toString(): string {
    return this.text;
  }

  private get segments(): string[] {
    return this.getPath() === null ? [] : this.parts.path!.split('/').filter(Boolean).map(decoded);
  }
}

function decoded(text: string): string {
  return new URLSearchParams(`text=${text.replace(/[+&]/g, encodeURIComponent)}`).get('text')!;
}
