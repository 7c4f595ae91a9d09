import { constant, java } from '../../../java/runtime/core/declare';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import { ArrayList } from '../../../java/runtime/util/array-list';
import { postToMain, removeFromMain } from '../../system/main-thread';
import { ListenerList } from '../../view/listener-list';
import type { Activity } from '../activity';
import type { Fragment } from './fragment';
import { FragmentRecord } from './fragment-record';
import type { FragmentTransaction, Operation } from './fragment-transaction';
import { Stage, type Flavor } from './stage';

/** One thing that a transaction did, kept so that the back key can undo it. */
export interface Change<Subject = FragmentRecord> {
  readonly kind: keyof typeof UNDOING;
  readonly subject: Subject;
}

export interface BackStackEntry<Subject = FragmentRecord> {
  readonly name: string | null;
  readonly changes: readonly Change<Subject>[];
}

export interface BackStackListener {
  onBackStackChanged(): void;
}

/** A transaction or a pop that waits for its turn. */
interface PendingWork {
  readonly allowsReordering: boolean;
  readonly apply: () => Change[];
}

const UNDOING = {
  add: 'remove',
  remove: 'add',
  show: 'hide',
  hide: 'show',
  attach: 'detach',
  detach: 'attach',
} as const;
const NOT_ON_BACK_STACK = -1;

/** The fragments of one activity or one parent fragment. This is what the two FragmentManager classes share. */
export abstract class FragmentManager extends JavaObject {
  @constant static readonly POP_BACK_STACK_INCLUSIVE = 1;

  abstract readonly flavor: Flavor;
  /** Those that are added, in that order, and those that wait on the back stack. */
  records: FragmentRecord[] = [];
  backStack: BackStackEntry[] = [];
  readonly backStackListeners = new ListenerList<BackStackListener>();
  stage: number = Stage.detached;
  /** After this, a change would be lost if the activity were recreated. */
  hasSavedState = false;
  private readonly pending: PendingWork[] = [];
  private isExecuting = false;
  private isBackStackNews = false;

  constructor(
    readonly activity: Activity,
    readonly parent?: FragmentRecord,
  ) {
    super();
  }

  abstract beginTransaction(): FragmentTransaction;
  abstract createChildManager(parent: FragmentRecord): FragmentManager;

  /** The host has reached that stage, and its fragments follow. */
  moveTo(stage: number): void {
    const isRising = stage > this.stage;
    this.stage = stage;
    if (!isRising) this.executePendingTransactions();
    this.settle();
    this.executePendingTransactions();
    if (stage === Stage.detached) for (const { fragment } of this.records.splice(0)) fragment.record = undefined;
  }

  @java('public Fragment findFragmentById(int id)')
  findFragmentById(id: number): Fragment | null {
    return this.find((record) => record.id === id);
  }

  @java('public Fragment findFragmentByTag(String tag)')
  findFragmentByTag(tag: string | null): Fragment | null {
    return tag === null ? null : this.find((record) => record.tag === tag);
  }

  @java('public List<Fragment> getFragments()')
  getFragments(): ArrayList<Fragment> {
    return new ArrayList(this.added.map(({ fragment }) => fragment));
  }

  get added(): FragmentRecord[] {
    return this.records.filter(({ isAdded }) => isAdded);
  }

  @java('public boolean isStateSaved()')
  isStateSaved(): boolean {
    const isStopped = this.flavor === 'androidx' && this.activity.isStopped;
    return this.parent ? this.parent.manager.isStateSaved() : this.hasSavedState || isStopped;
  }

  checkStateNotSaved(): void {
    if (this.isStateSaved()) throw new IllegalStateException('Can not perform this action after onSaveInstanceState');
  }

  /** Returns its place on the back stack. */
  enqueue(transaction: FragmentTransaction): number {
    for (const operation of transaction.operations) {
      if ('tag' in operation) this.enrol(operation.fragment, operation.containerId, operation.tag);
    }
    this.later({ allowsReordering: transaction.allowsReordering, apply: () => this.perform(transaction) });
    return transaction.backStackEntry ? this.backStack.length : NOT_ON_BACK_STACK;
  }

  enrol(fragment: Fragment, containerId: number, tag: string | null): FragmentRecord {
    const record = fragment.record ?? new FragmentRecord(fragment, this);
    return Object.assign(record, { containerId, id: containerId, tag: tag ?? record.tag });
  }

  @java('public boolean executePendingTransactions()')
  executePendingTransactions(): boolean {
    if (this.isExecuting || this.pending.length === 0) return false;
    removeFromMain(this);
    this.isExecuting = true;
    try {
      while (this.pending.length > 0) this.executeNextBatch();
    } finally {
      this.isExecuting = false;
    }
    return true;
  }

  @java('public int getBackStackEntryCount()')
  getBackStackEntryCount(): number {
    return this.backStack.length;
  }

  @java('public void popBackStack()')
  @java('public void popBackStack(String name, int flags)')
  popBackStack(name: string | null = null, flags = 0): void {
    this.checkStateNotSaved();
    this.later({ allowsReordering: false, apply: () => this.undo(this.pop(name, flags)) });
  }

  /** A pop that runs as one with the transactions around it, so that what it uncovers need never start. */
  popWithNeighbours(): void {
    this.later({ allowsReordering: true, apply: () => this.undo(this.pop(null, 0)) });
  }

  @java('public boolean popBackStackImmediate()')
  @java('public boolean popBackStackImmediate(String name, int flags)')
  popBackStackImmediate(name: string | null = null, flags = 0): boolean {
    this.checkStateNotSaved();
    this.executePendingTransactions();
    const popped = this.pop(name, flags);
    this.settleAfter(this.undo(popped));
    return popped.length > 0;
  }

  private later(work: PendingWork): void {
    if (this.pending.push(work) === 1) postToMain(() => this.executePendingTransactions(), { token: this });
  }

  private executeNextBatch(): void {
    const firstAlone = this.pending.findIndex(({ allowsReordering }) => !allowsReordering);
    const batch = this.pending.splice(0, firstAlone < 0 ? Infinity : Math.max(firstAlone, 1));
    this.settleAfter(batch.flatMap((work) => work.apply()));
  }

  private perform({ operations, backStackEntry }: FragmentTransaction): Change[] {
    const changes = operations.flatMap((operation) => this.changesFor(operation).map((change) => this.apply(change)));
    if (backStackEntry) this.backStack.push({ name: backStackEntry.name, changes });
    this.isBackStackNews ||= backStackEntry !== undefined;
    return changes;
  }

  private changesFor(operation: Operation): Change[] {
    const { fragment } = operation;
    if (!('tag' in operation)) return fragment.record ? [{ kind: operation.kind, subject: fragment.record }] : [];
    const subject = this.enrol(fragment, operation.containerId, operation.tag);
    if (operation.kind === 'add') return [{ kind: 'add', subject }];
    const rivals = this.added.filter((record) => record.containerId === operation.containerId && record !== subject);
    const removals = rivals.reverse().map((rival): Change => ({ kind: 'remove', subject: rival }));
    return subject.isAdded ? removals : [...removals, { kind: 'add', subject }];
  }

  private apply(change: Change): Change {
    const { kind, subject } = change;
    if (kind === 'show' || kind === 'hide') subject.setHidden(kind === 'hide');
    else if (kind === 'remove' || kind === 'detach')
      Object.assign(subject, { isAdded: false, isParked: kind === 'detach' });
    else if (kind === 'add' || subject.isParked) this.add(subject);
    return change;
  }

  add(record: FragmentRecord): void {
    if (record.isAdded) throw new IllegalStateException(`Fragment already added: ${record.fragment}`);
    record.isAdded = true;
    record.isParked = false;
    this.records = [...this.records.filter((other) => other !== record), record];
  }

  private pop(name: string | null, flags: number): BackStackEntry[] {
    const isInclusive = (flags & FragmentManager.POP_BACK_STACK_INCLUSIVE) !== 0;
    const named = this.backStack.findLastIndex((entry) => entry.name === name);
    if (name !== null && named < 0) return [];
    const keptWithoutName = isInclusive ? 0 : Math.max(0, this.backStack.length - 1);
    return this.backStack.splice(name === null ? keptWithoutName : named + Number(!isInclusive));
  }

  private undo(popped: readonly BackStackEntry[]): Change[] {
    this.isBackStackNews ||= popped.length > 0;
    const undone = popped.flatMap(({ changes }) => changes).reverse();
    return undone.map(({ kind, subject }) => this.apply({ kind: UNDOING[kind], subject }));
  }

  /** The two flavours interleave the callbacks of leaving and arriving fragments differently. */
  private settleAfter(changes: readonly Change[]): void {
    const subjects = changes.map(({ subject }) => subject);
    const leaving = subjects.filter(({ isAdded }) => !isAdded);
    const arriving = subjects.filter(({ isAdded }) => isAdded);
    const isCompat = this.flavor === 'androidx';
    if (isCompat) for (const record of leaving) record.moveTo(Math.min(record.stage, Stage.hasView));
    const halfway = isCompat ? Math.min(this.stage, Stage.started) : this.stage;
    for (const record of arriving) record.moveTo(Math.max(record.stage, halfway));
    for (const record of leaving) record.moveTo(this.targetOf(record));
    this.settle();
    if (subjects.some(({ fragment }) => fragment.hasMenu)) this.activity.invalidateOptionsMenu();
    if (!this.isBackStackNews) return;
    this.isBackStackNews = false;
    this.backStackListeners.forEach((listener) => listener.onBackStackChanged());
  }

  settle(): void {
    const others = this.records.filter(({ isAdded }) => !isAdded);
    for (const record of [...this.added, ...others]) record.moveTo(this.targetOf(record));
    const finished = this.records.filter((record) => !record.isAdded && !this.isKept(record));
    this.records = this.records.filter((record) => !finished.includes(record));
    for (const { fragment } of finished) fragment.record = undefined;
  }

  private targetOf(record: FragmentRecord): number {
    const isDormant = record.stage === Stage.detached;
    // After a rotation, one that a layout names waits for its tag, and the platform's back stack for its turn.
    if (isDormant && (record.isFromLayout || (!record.isAdded && this.flavor === 'platform'))) return Stage.detached;
    if (record.isAdded) return Math.min(this.stage, record.highestStage);
    return this.isKept(record) ? Math.min(this.stage, Stage.created) : Stage.detached;
  }

  private isKept(record: FragmentRecord): boolean {
    return record.isParked || this.backStack.some(({ changes }) => changes.some(({ subject }) => subject === record));
  }

  private find(matches: (record: FragmentRecord) => boolean): Fragment | null {
    return (this.added.findLast(matches) ?? this.records.findLast(matches))?.fragment ?? null;
  }
}
