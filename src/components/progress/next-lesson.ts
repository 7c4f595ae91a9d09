import type { Progress } from '../../lib/project/progress';
import type { Lesson } from '../site/outline';

/** The lesson that was open last or, if it is done, the next that is not. Undefined before the first visit. */
export function lessonToContinue<Each extends Pick<Lesson, 'slug' | 'exercises'>>(
  lessons: readonly Each[],
  { solved, lastLesson }: Progress,
): Each | undefined {
  const last = lessons.findIndex(({ slug }) => slug === lastLesson);
  if (last < 0) return undefined;
  const isOpen = ({ exercises }: Each): boolean => exercises.some((name) => !solved.includes(name));
  return lessons.slice(last).find(isOpen) ?? lessons.find(isOpen) ?? lessons[last];
}
