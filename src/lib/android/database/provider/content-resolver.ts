import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { notSimulated } from '../../../java/runtime/core/halt';
import { perRun } from '../../../java/runtime/core/machine';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { block, callSuspendable, type Suspendable } from '../../../java/runtime/core/suspension';
import type { ObjectArray } from '../../../java/runtime/core/values';
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Uri } from '../../net/uri';
import { systemLog } from '../../system/trace';
import type { ContentObserver } from '../content-observer';
import type { ContentValues } from '../content-values';
import type { Cursor } from '../cursor';
import { QUESTION, SELECTION, type ContentProvider, type Question, type Selection } from './content-provider';
import { subscriptions } from './subscriptions';

const PHONE_AUTHORITIES = /^(?:com\.android\..*|contacts|call_log|media|mms|settings|sms|user_dictionary)$/;

/** Passes each request to the provider that the manifest names for its address. */
@javaClass('public abstract class android.content.ContentResolver')
export class ContentResolver extends JavaObject {
  @constant static readonly SCHEME_CONTENT = 'content';
  @constant static readonly SCHEME_ANDROID_RESOURCE = 'android.resource';
  @constant static readonly CURSOR_DIR_BASE_TYPE = 'vnd.android.cursor.dir';
  @constant static readonly CURSOR_ITEM_BASE_TYPE = 'vnd.android.cursor.item';

  /** By authority. Each gives its provider, which is created when it is first needed. */
  private readonly providers = new Map<string | null, () => ContentProvider>();

  offer(authorities: readonly string[], context: Context, create: () => ContentProvider): void {
    let provider: ContentProvider | undefined;
    const obtain = (): ContentProvider => {
      if (provider) return provider;
      provider = Object.assign(create(), { context });
      provider.onCreate();
      return provider;
    };
    for (const authority of authorities) this.providers.set(authority, obtain);
  }

  @java(`public final Cursor query(Uri uri, ${QUESTION})`, { suspendable: ContentResolver.prototype.querySuspendably })
  query(uri: Uri, ...question: Question): Cursor | null {
    return block(this.querySuspendably(uri, ...question));
  }

  *querySuspendably(uri: Uri | null, ...question: Question): Suspendable<Cursor | null> {
    const provider = this.findProvider(uri);
    const cursor = provider ? yield* callSuspendable(provider, provider.query, uri!, ...question) : null;
    // The query runs here and now, so that a background thread pays for it rather than the list.
    cursor?.getCount();
    return cursor;
  }

  @java('public final String getType(Uri uri)')
  getType(uri: Uri): string | null {
    return this.findProvider(uri)?.getType(uri) ?? null;
  }

  @java('public final Uri insert(Uri uri, ContentValues values)')
  insert(uri: Uri, values: ContentValues | null): Uri | null {
    return this.requireProvider(uri, 'URL').insert(uri, values);
  }

  @java('public final int bulkInsert(Uri uri, ContentValues[] values)')
  bulkInsert(uri: Uri, rows: ObjectArray<ContentValues | null>): number {
    return this.requireProvider(uri, 'URL').bulkInsert(uri, rows);
  }

  @java(`public final int delete(Uri uri, ${SELECTION})`)
  delete(uri: Uri, ...selection: Selection): number {
    return this.requireProvider(uri, 'URL').delete(uri, ...selection);
  }

  @java(`public final int update(Uri uri, ContentValues values, ${SELECTION})`)
  update(uri: Uri, values: ContentValues | null, ...selection: Selection): number {
    return this.requireProvider(uri, 'URI').update(uri, values, ...selection);
  }

  @java('public void notifyChange(Uri uri, ContentObserver observer)')
  @java('public void notifyChange(Uri uri, ContentObserver observer, boolean syncToNetwork)')
  notifyChange(uri: Uri | null, source: ContentObserver | null): void {
    subscriptions().announce(requireNonNull(uri, 'uri'), source);
  }

  @java('public final void registerContentObserver(Uri uri, boolean notifyForDescendants, ContentObserver observer)')
  registerContentObserver(uri: Uri | null, includesDescendants: boolean, observer: ContentObserver | null): void {
    subscriptions().add(requireNonNull(uri, 'uri'), includesDescendants, requireNonNull(observer, 'observer'));
  }

  @java('public final void unregisterContentObserver(ContentObserver observer)')
  unregisterContentObserver(observer: ContentObserver | null): void {
    subscriptions().remove(requireNonNull(observer, 'observer'));
  }

  private findProvider(uri: Uri | null): ContentProvider | undefined {
    const address = requireNonNull(uri, 'uri');
    if (address.getScheme() !== ContentResolver.SCHEME_CONTENT) return undefined;
    const authority = address.getAuthority();
    const provider = this.providers.get(authority)?.();
    if (provider) return provider;
    if (PHONE_AUTHORITIES.test(authority ?? '')) notSimulated(`The phone's own content at ${address}`);
    systemLog('E', 'ActivityThread', `Failed to find provider info for ${authority}`);
    return undefined;
  }

  private requireProvider(uri: Uri, noun: 'URL' | 'URI'): ContentProvider {
    const provider = this.findProvider(uri);
    if (!provider) throw new IllegalArgumentException(`Unknown ${noun} ${uri}`);
    return provider;
  }
}

export const contentResolver = perRun(() => new ContentResolver());
