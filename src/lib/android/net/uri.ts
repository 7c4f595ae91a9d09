import { java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import type { Reference } from '../../java/runtime/core/values';
import { comparableWith, compareStrings } from '../../java/runtime/lang/comparable';
import { hashCode, JavaObject } from '../../java/runtime/lang/object';
import { ArrayList } from '../../java/runtime/util/array-list';

const PARTS =
  /^(?:(?<scheme>[^:/?#]+):)?(?:\/\/(?<authority>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?/;

type Parts = Partial<Record<'scheme' | 'authority' | 'path' | 'query' | 'fragment', string | null>>;

@javaClass('public abstract class android.net.Uri implements Parcelable, Comparable<Uri>')
export class Uri extends JavaObject {
  private readonly parts: Parts;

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

  @java('public Uri.Builder buildUpon()')
  buildUpon(): UriBuilder {
    return new UriBuilder({ ...this.parts });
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
    const { scheme, authority } = this.parts;
    const path = this.parts.path ?? '';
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
    return new URLSearchParams(this.parts.query ?? '').get(key);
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

@javaClass('public static final class android.net.Uri$Builder', { constructors: 'default' })
export class UriBuilder extends JavaObject {
  constructor(private readonly parts: Parts = {}) {
    super();
  }

  @java('public Uri.Builder scheme(String scheme)')
  scheme(scheme: string | null): UriBuilder {
    return this.set({ scheme });
  }

  @java('public Uri.Builder authority(String authority)')
  authority(authority: string | null): UriBuilder {
    return this.set({ authority: Uri.encode(authority) });
  }

  @java('public Uri.Builder path(String path)')
  path(path: string | null): UriBuilder {
    return this.set({ path: path?.split('/').map(Uri.encode).join('/') });
  }

  @java('public Uri.Builder appendPath(String segment)')
  appendPath(segment: string | null): UriBuilder {
    return this.appendEncodedPath(Uri.encode(segment));
  }

  @java('public Uri.Builder appendEncodedPath(String segment)')
  appendEncodedPath(segment: string | null): UriBuilder {
    return this.set({ path: `${this.parts.path?.replace(/\/$/, '') ?? ''}/${segment}` });
  }

  @java('public Uri.Builder appendQueryParameter(String key, String value)')
  appendQueryParameter(key: string | null, value: string | null): UriBuilder {
    const { query } = this.parts;
    return this.set({ query: `${query ? `${query}&` : ''}${Uri.encode(key)}=${Uri.encode(value)}` });
  }

  @java('public Uri build()')
  build(): Uri {
    return new Uri(this.toString());
  }

  override toString(): string {
    const { scheme, authority, path, query, fragment } = this.parts;
    const needsSlash = (scheme || authority) && path && !path.startsWith('/');
    const pieces = [scheme && `${scheme}:`, authority != null && `//${authority}`, needsSlash && '/', path];
    return [...pieces, query && `?${query}`, fragment && `#${fragment}`].filter(Boolean).join('');
  }

  private set(parts: Parts): UriBuilder {
    Object.assign(this.parts, parts);
    return this;
  }
}

function decoded(text: string): string {
  return new URLSearchParams(`text=${text.replace(/[+&]/g, encodeURIComponent)}`).get('text')!;
}
