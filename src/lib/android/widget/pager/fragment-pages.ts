import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { Fragment } from '../../app/fragment/fragment';
import type { FragmentManager } from '../../app/fragment/fragment-manager';
import type { FragmentRecord } from '../../app/fragment/fragment-record';
import type { FragmentTransaction } from '../../app/fragment/fragment-transaction';
import { Stage } from '../../app/fragment/stage';

/** The fragments of a pager. Each has a tag, by which it is found again after a rotation. */
export class FragmentPages {
  private transaction: FragmentTransaction | undefined;
  private readonly savedByTag = new Map<string, Pick<FragmentRecord, 'savedState' | 'viewStates'>>();

  constructor(
    private readonly manager: FragmentManager,
    /** Whether the pages beside the current one are only started. */
    private readonly resumesOnlyCurrent: boolean,
  ) {}

  private get changes(): FragmentTransaction {
    return (this.transaction ??= this.manager.beginTransaction());
  }

  obtain(tag: string, containerId: number, create: () => Fragment | null): Fragment {
    const known = this.manager.findFragmentByTag(tag);
    if (known?.isDetached()) this.changes.attach(known);
    if (known) return known;
    const fragment = requireNonNull(create());
    const record = Object.assign(this.manager.enrol(fragment, containerId, tag), this.savedByTag.get(tag));
    if (this.resumesOnlyCurrent) record.highestStage = Stage.started;
    this.changes.add(containerId, fragment, tag);
    return fragment;
  }

  /** Takes its view away, and keeps the fragment. */
  detach(fragment: Fragment): void {
    this.changes.detach(fragment);
  }

  /** Keeps only its state, for the next fragment with that tag. */
  remove(fragment: Fragment): void {
    const { record } = fragment;
    if (record?.tag)
      this.savedByTag.set(record.tag, { savedState: record.saveOwnState(), viewStates: record.viewStates });
    this.changes.remove(fragment);
  }

  commit(pages: readonly Fragment[], current: Fragment | undefined): void {
    this.transaction?.commitAllowingStateLoss();
    this.transaction = undefined;
    for (const { record } of this.resumesOnlyCurrent ? pages : []) {
      if (record) record.highestStage = record.fragment === current ? Stage.resumed : Stage.started;
    }
    this.manager.executePendingTransactions();
    this.manager.settle();
  }
}
