// What outlives a rotation: each fragment's class name, arguments and saved state, but not the object itself.
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Bundle } from '../../os/bundle';
import type { BackStackEntry, FragmentManager } from './fragment-manager';
import { FragmentRecord } from './fragment-record';
import { instantiateFragment } from './instantiate';

const KEPT_FIELDS = [
  'tag',
  'id',
  'containerId',
  'isFromLayout',
  'isAdded',
  'isHidden',
  'isParked',
  'highestStage',
  'viewStates',
  'retained',
] as const;

interface SavedFragment {
  readonly className: string;
  readonly arguments: Bundle | null;
  readonly state: Bundle;
  readonly fields: Partial<FragmentRecord>;
  readonly children: SavedFragments;
  /** Its target's index among its manager's fragments. */
  readonly target: { readonly index: number; readonly requestCode: number };
}

export class SavedFragments extends JavaObject {
  private readonly fragments: readonly SavedFragment[];
  /** Its subjects are indexes into `fragments`. */
  private readonly backStack: readonly BackStackEntry<number>[];

  constructor(manager: FragmentManager) {
    super();
    manager.executePendingTransactions();
    this.fragments = manager.records.map(save);
    this.backStack = mapSubjects(manager.backStack, (record) => manager.records.indexOf(record));
  }

  restoreInto(manager: FragmentManager): void {
    manager.records = this.fragments.map((saved) => restore(saved, manager));
    for (const [index, { target }] of this.fragments.entries()) {
      const fragment = manager.records[target.index]?.fragment ?? null;
      manager.records[index].fragment.target = { fragment, requestCode: target.requestCode };
    }
    manager.backStack = mapSubjects(this.backStack, (index) => manager.records[index]);
  }
}

function save(record: FragmentRecord): SavedFragment {
  const { fragment: target, requestCode } = record.fragment.target;
  return {
    target: { index: record.manager.records.findIndex(({ fragment }) => fragment === target), requestCode },
    className: typeInfoOf(record.fragment).binaryName,
    arguments: record.fragment.getArguments(),
    state: record.saveOwnState(),
    fields: Object.fromEntries(KEPT_FIELDS.map((field) => [field, record[field]])),
    children: new SavedFragments(record.children),
  };
}

function restore(saved: SavedFragment, manager: FragmentManager): FragmentRecord {
  const fragment = instantiateFragment(saved.className, manager.flavor);
  fragment.setArguments(saved.arguments);
  const record = Object.assign(new FragmentRecord(fragment, manager), saved.fields, { savedState: saved.state });
  saved.children.restoreInto(record.children);
  return record;
}

function mapSubjects<From, To>(
  entries: readonly BackStackEntry<From>[],
  map: (from: From) => To,
): BackStackEntry<To>[] {
  return entries.map(({ name, changes }) => ({
    name,
    changes: changes.map(({ kind, subject }) => ({ kind, subject: map(subject) })),
  }));
}
