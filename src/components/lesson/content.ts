// The course, read through Vite so that the development server follows changes to it.
import { Course } from '../../lib/course/course';

const ROOT = '/src/content/';

const texts = import.meta.glob<string>('/src/content/{examples,exercises}/**/*.{java,xml,yaml}', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const pictures = import.meta.glob<string>('/src/content/{examples,exercises}/**/*.{png,jpg,webp}', {
  query: '?inline',
  import: 'default',
  eager: true,
});

const files = Object.entries({ ...texts, ...pictures }).map(([path, content]) => [path.slice(ROOT.length), content]);

export const course = new Course(Object.fromEntries(files));
