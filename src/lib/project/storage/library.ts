// A learner's projects as one tab has them. Where storage is full or refused, they last as long as the tab.
import type { Project } from '../project';
import { newId, NO_PROJECT } from './changes';
import { ProjectDatabase, type Summary } from './database';
import { Journal } from './journal';
import { OpenProject, type Keeper } from './open-project';

const LONGEST_NAME = 80;

export class Library {
  private readonly opened = new Map<string, OpenProject>();
  private readonly keeper: Keeper;

  constructor(listeners: Pick<Keeper, 'onChange' | 'onStored'>, journal = new Journal()) {
    this.keeper = { ...listeners, database: new ProjectDatabase(), journal };
  }

  get isAtRisk(): boolean {
    return [...this.opened.values()].some((project) => project.isAtRisk);
  }

  /** The one that was changed last comes first. Drafts are left out. */
  async list(): Promise<Summary[]> {
    const stored = await this.keeper.database.list().catch(() => []);
    const neverStored = this.keeper.journal
      .changes()
      .filter(({ isWhole }) => isWhole)
      .map(({ project, name = '', time }) => ({ id: project, name, modified: time, isReadable: true }));
    const unsaved = [...this.opened.values()]
      .filter(({ isDraft, isSaved }) => !isDraft && !isSaved)
      .map(({ id, current, modified }) => ({ id, name: current.name, modified, isReadable: true }));
    const summaries = new Map([...neverStored, ...stored, ...unsaved].map((summary) => [summary.id, summary]));
    return [...summaries.values()].sort((first, second) => second.modified - first.modified);
  }

  /** Undefined if there is no such project, or it cannot be read. */
  async open(id: string): Promise<OpenProject | undefined> {
    const project = this.opened.get(id) ?? new OpenProject(id, NO_PROJECT, this.keeper);
    await project.refresh();
    if (project.current === NO_PROJECT) return undefined;
    this.opened.set(id, project);
    return project;
  }

  /** A new project, under a name that no other has. It is stored when it is first changed. */
  async draft({ name, files }: Project): Promise<OpenProject> {
    const taken = (await this.list()).map((summary) => summary.name);
    const project = new OpenProject(newId(), { name: unusedName(tidyName(name), taken), files }, this.keeper);
    this.opened.set(project.id, project);
    return project;
  }

  async create(contents: Project): Promise<OpenProject> {
    const project = await this.draft(contents);
    project.update({});
    return project;
  }

  async delete(id: string): Promise<void> {
    await (this.opened.get(id) ?? new OpenProject(id, NO_PROJECT, this.keeper)).abandon();
    this.opened.delete(id);
    // If storage is refused, nothing is there. If the deletion fails, the project stays in the list.
    await this.keeper.database.delete(id).catch(() => {});
    this.keeper.onStored();
    this.keeper.onChange();
  }
}

/** One line of a fair length, with no character that turns the text round it. */
export function tidyName(name: string): string {
  const words = name.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim();
  return [...words.slice(0, 2 * LONGEST_NAME)].slice(0, LONGEST_NAME).join('') || 'Untitled';
}

function unusedName(name: string, taken: readonly string[]): string {
  let unused = name;
  for (let number = 2; taken.includes(unused); number++) unused = `${name.replace(/ \(\d+\)$/, '')} (${number})`;
  return unused;
}
