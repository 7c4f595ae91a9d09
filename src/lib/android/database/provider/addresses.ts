// Making and recognising the addresses of content.
import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { Long } from '../../../java/runtime/lang/long';
import { JavaObject } from '../../../java/runtime/lang/object';
import { Uri } from '../../net/uri';
import { pathOf } from './subscriptions';

const NO_ID = -1n;

@javaClass('public class android.content.ContentUris')
export class ContentUris extends JavaObject {
  @java('public static long parseId(Uri contentUri)')
  static parseId(uri: Uri): bigint {
    const last = uri.getLastPathSegment();
    return last === null ? NO_ID : Long.parseLong(last);
  }

  @java('public static Uri withAppendedId(Uri contentUri, long id)')
  static withAppendedId(uri: Uri, id: bigint): Uri {
    return Uri.withAppendedPath(uri, String(id));
  }
}

interface Branch {
  code: number;
  readonly next: Map<string, Branch>;
}

/** At each segment it follows the first pattern that fits, and never turns back. */
@javaClass('public class android.content.UriMatcher')
export class UriMatcher extends JavaObject {
  @constant static readonly NO_MATCH = -1;

  private readonly root = newBranch();

  @java('public UriMatcher(int code)')
  init(code: number): void {
    this.root.code = code;
  }

  @java('public void addURI(String authority, String path, int code)')
  addURI(authority: string, path: string | null, code: number): void {
    if (code < 0) throw new IllegalArgumentException(`code ${code} is invalid: it must be positive`);
    let branch = this.root;
    for (const pattern of [authority, ...(path?.replace(/^\/|\/+$/g, '').split('/') ?? [])]) {
      if (!branch.next.has(pattern)) branch.next.set(pattern, newBranch());
      branch = branch.next.get(pattern)!;
    }
    branch.code = code;
  }

  @java('public int match(Uri uri)')
  match(uri: Uri): number {
    const path = pathOf(uri);
    if (path.join('') === '') return this.root.code;
    let branch: Branch | undefined = this.root;
    for (const segment of path) branch = branch && follow(branch, segment);
    return branch?.code ?? UriMatcher.NO_MATCH;
  }
}

function newBranch(): Branch {
  return { code: UriMatcher.NO_MATCH, next: new Map() };
}

function follow({ next }: Branch, segment: string): Branch | undefined {
  return [...next].find(([pattern]) =>
    pattern === '#' ? /^\d+$/.test(segment) : [segment, '*'].includes(pattern),
  )?.[1];
}
