import fs from 'node:fs';
import path from 'node:path';
import { Course } from '../lib/course/course';

const PICTURE_TYPES: Record<string, string> = { '.png': 'image/png', '.jpg': 'image/jpeg', '.webp': 'image/webp' };

/** Reads the course from disk, for commands and tests, which run in the project's root. */
export function readCourse(folder = 'src/content'): Course {
  const paths = fs.globSync('{examples,exercises}/**/*.*', { cwd: folder });
  const entries = paths.map((file) => [file.replaceAll(path.sep, '/'), contentOf(path.join(folder, file))]);
  return new Course(Object.fromEntries(entries));
}

function contentOf(file: string): string {
  const pictureType = PICTURE_TYPES[path.extname(file)];
  return pictureType ? `data:${pictureType};base64,${fs.readFileSync(file, 'base64')}` : fs.readFileSync(file, 'utf8');
}
