import { perRun } from '../../../java/runtime/core/machine';
import { iterate } from '../../../java/runtime/util/iterator';
import type { Uri } from '../../net/uri';
import type { ContentObserver } from '../content-observer';

interface Subscription {
  readonly path: readonly string[];
  readonly includesDescendants: boolean;
  readonly observer: ContentObserver;
}

/** Who is to be told when the content at an address changes. */
class Subscriptions {
  private all: readonly Subscription[] = [];

  add(uri: Uri, includesDescendants: boolean, observer: ContentObserver): void {
    this.all = [...this.all, { path: pathOf(uri), includesDescendants, observer }];
  }

  remove(observer: ContentObserver): void {
    this.all = this.all.filter((each) => each.observer !== observer);
  }

  /** A change reaches those who watch its address or one under it, and those above it who asked for that. */
  announce(uri: Uri, source: ContentObserver | null): void {
    const changed = pathOf(uri);
    for (const { path, includesDescendants, observer } of this.all) {
      const isConcerned = startsWith(path, changed) || (includesDescendants && startsWith(changed, path));
      const isSource = observer === source;
      if (isConcerned && (!isSource || observer.deliverSelfNotifications())) observer.dispatchChange(isSource, uri);
    }
  }
}

export const subscriptions = perRun(() => new Subscriptions());

/** The authority, and then the segments. */
export function pathOf(uri: Uri): string[] {
  return [uri.getAuthority() ?? '', ...iterate(uri.getPathSegments())];
}

function startsWith(path: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((segment, index) => segment === path[index]);
}
