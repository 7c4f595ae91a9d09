export interface Lesson {
  readonly slug: string;
  readonly title: string;
}

/** The lessons that a remark or an explanation can point to. A test holds these to the pages. */
export const LESSONS = {
  firstList: { slug: 'your-first-list', title: 'Your first list' },
  recycling: { slug: 'recycling', title: 'Recycling' },
  baseAdapter: { slug: 'base-adapter', title: 'BaseAdapter' },
} satisfies Record<string, Lesson>;

export function lessonTitle(slug: string): string | undefined {
  return Object.values(LESSONS).find((lesson) => lesson.slug === slug)?.title;
}
