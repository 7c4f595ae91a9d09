// One project as one tab has it: what is stored, with the changes that are not stored yet.
import type { Project } from '../project';
import { combined, fileChanges, newId, NO_PROJECT, withChange, type Change } from './changes';
import type { ProjectDatabase } from './database';
import type { Journal } from './journal';

export type StorageProblem = 'full' | 'refused';

export interface Keeper {
  readonly database: ProjectDatabase;
  readonly journal: Journal;
  /** Something that the page shows has changed. */
  onChange(): void;
  /** Other tabs should look again. */
  onStored(): void;
}

export class OpenProject {
  problem: StorageProblem | undefined;
  /** It is not stored until it is changed. So is a project that another tab has deleted. */
  isDraft = true;
  modified = Date.now();
  private unsaved: readonly Change[] = [];
  private lastKnown: string | undefined;
  private turns: Promise<void> = Promise.resolve();

  constructor(
    readonly id: string,
    public current: Project,
    private readonly keeper: Keeper,
  ) {}

  get isSaved(): boolean {
    return !this.isDraft && this.unsaved.length === 0 && !this.problem;
  }

  /** Closing the tab now would lose something. */
  get isAtRisk(): boolean {
    return this.unsaved.some((change) => this.problem !== undefined || !this.keeper.journal.has(change));
  }

  /** Shows at once, and is stored soon after. */
  update(changed: Partial<Project>): void {
    const before = this.current;
    this.current = { ...before, ...changed };
    this.record(this.isDraft ? NO_PROJECT : before);
    void this.inTurn(() => this.save());
    this.keeper.onChange();
  }

  /** Stores what any tab has left unsaved, and takes in what the others have stored. It never rejects. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      await this.save();
      await this.load();
    });
  }

  /** Resolves when nothing more will be written. */
  abandon(): Promise<void> {
    return this.inTurn(async () => {
      this.keeper.journal.remove(this.pending());
      this.unsaved = [];
    });
  }

  private record(before: Project): void {
    this.modified = Math.max(Date.now(), this.modified + 1);
    const change: Change = {
      id: newId(),
      project: this.id,
      time: this.modified,
      isWhole: before === NO_PROJECT,
      name: this.current.name === before.name ? undefined : this.current.name,
      files: fileChanges(before.files, this.current.files),
    };
    this.isDraft = false;
    this.unsaved = [...this.unsaved, change];
    this.keeper.journal.add(change);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.turns = this.turns.then(work).then(() => this.keeper.onChange());
    return this.turns;
  }

  /** This tab's changes and those that other tabs left in the journal, oldest first. */
  private pending(): Change[] {
    const isOthers = ({ id, project }: Change): boolean =>
      project === this.id && !this.unsaved.some((change) => change.id === id);
    const others = this.keeper.journal.changes().filter(isOthers);
    return [...others, ...this.unsaved].sort((first, second) => first.time - second.time);
  }

  private async save(): Promise<void> {
    const { database, journal } = this.keeper;
    const changes = this.pending();
    if (changes.length === 0) return;
    const hasOthers = changes.length > this.unsaved.length;
    try {
      const written = await database.write(this.id, changes, this.lastKnown);
      if (written === 'missing') return await this.saveWhole();
      journal.remove(changes);
      this.unsaved = this.unsaved.filter((change) => !changes.includes(change));
      this.lastKnown = changes[changes.length - 1].id;
      this.problem = undefined;
      this.keeper.onStored();
      if (written === 'merged' || hasOthers) await this.load();
    } catch (error) {
      this.problem = problemOf(error);
      this.compact();
    }
  }

  /** Another tab has deleted the project, and this one has edited it since. */
  private async saveWhole(): Promise<void> {
    const isEdited = this.unsaved.length > 0;
    this.keeper.journal.remove(this.pending());
    this.unsaved = [];
    if (!isEdited) return;
    this.record(NO_PROJECT);
    await this.save();
  }

  /** While nothing can be stored, each keystroke would otherwise add two copies of its file. */
  private compact(): void {
    if (this.unsaved.length < 2) return;
    const change = combined(this.unsaved);
    this.keeper.journal.remove(this.unsaved);
    this.keeper.journal.add(change);
    this.unsaved = [change];
  }

  private async load(): Promise<void> {
    const stored = await this.keeper.database.read(this.id).catch(() => null);
    const pending = this.pending().filter(({ id }) => !stored?.applied.includes(id));
    if (!stored && !pending.some((change) => change.isWhole)) {
      const isDeleted = stored === undefined && pending.length === 0;
      if (isDeleted) this.isDraft = true;
      return;
    }
    const { name, files } = pending.reduce(withChange, stored ?? NO_PROJECT);
    // The same files must stay the same object, or the app would start again.
    const areAlike = fileChanges(this.current.files, files).length === 0;
    this.current = { name, files: areAlike ? this.current.files : files };
    this.lastKnown = stored?.applied.at(-1);
    this.isDraft = false;
    if (pending.length === 0) this.problem = undefined;
  }
}

function problemOf(error: unknown): StorageProblem {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'refused';
}
