// The course's lessons and clinic entries, as their pages describe them.
import { getCollection, type CollectionEntry } from 'astro:content';
import type { ClinicGroup } from '../clinic/groups';
import { checkButtons, propValues } from '../lesson/page-source';

interface Page {
  readonly slug: string;
  readonly title: string;
  readonly description: string;
  /** Names of exercises. The page is done when all of them are solved. */
  readonly exercises: readonly string[];
}

export interface Lesson extends Page {
  readonly number: number;
}

export interface Part {
  readonly title: string;
  readonly lessons: Lesson[];
}

export interface ClinicEntry extends Page {
  readonly cause: string;
  readonly group: ClinicGroup;
  readonly lesson: string;
  readonly keywords: readonly string[];
}

type Document = CollectionEntry<'docs'>;

const FIRST_PART = 'Lessons';

/** A lesson whose front matter names a `part` begins it. */
export async function parts(): Promise<Part[]> {
  const documents = await documentsIn('lessons');
  const orderOf = ({ data }: Document): number => data.sidebar.order ?? Number.MAX_SAFE_INTEGER;
  documents.sort((first, second) => orderOf(first) - orderOf(second));

  const all: Part[] = [];
  for (const [index, document] of documents.entries()) {
    if (document.data.part || index === 0) all.push({ title: document.data.part ?? FIRST_PART, lessons: [] });
    all[all.length - 1].lessons.push({ ...pageOf(document), number: index + 1 });
  }
  return all;
}

export async function lessons(): Promise<Lesson[]> {
  return (await parts()).flatMap((part) => part.lessons);
}

export async function clinicEntries(): Promise<ClinicEntry[]> {
  return (await documentsIn('clinic')).map((document) => {
    const { clinic } = document.data;
    if (!clinic) throw new Error(`Add "clinic:" to the front matter of ${document.id}. See docs/writing-lessons.md.`);
    return { ...pageOf(document), ...clinic };
  });
}

function documentsIn(folder: string): Promise<Document[]> {
  return getCollection('docs', ({ id }) => id.startsWith(`${folder}/`));
}

function pageOf({ id, data, body = '' }: Document): Page {
  checkButtons(id, body);
  const exercises = propValues(body, 'Exercise', 'name');
  return { slug: id.split('/')[1], title: data.title, description: data.description ?? '', exercises };
}
