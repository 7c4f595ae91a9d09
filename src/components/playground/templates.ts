import type { Project } from '../../lib/project/project';

export interface Template extends Project {
  readonly description: string;
}

const ROOT = '/src/content/templates/';
const texts = import.meta.glob<string>('/src/content/templates/**/*.{java,xml}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The first is what a newcomer sees. */
export const TEMPLATES: readonly Template[] = [
  template('simple-list', 'Simple list', 'An ArrayAdapter of strings, and a toast for each tap.'),
  template('custom-rows', 'Custom rows', 'A BaseAdapter with a row layout and a view holder.'),
  template('to-do-list', 'To-do list', 'Add with a dialog, tick off, and delete with a long press.'),
  template('database-list', 'Database list', 'A SQLite table, shown by a SimpleCursorAdapter.'),
  template('empty-activity', 'Empty activity', 'One screen with nothing on it. Good for pasting into.'),
];

/** Its own files, over those of the empty activity. */
function template(folder: string, name: string, description: string): Template {
  return { name, description, files: { ...filesIn('empty-activity'), ...filesIn(folder) } };
}

function filesIn(folder: string): Record<string, string> {
  const prefix = `${ROOT}${folder}/`;
  const entries = Object.entries(texts).filter(([path]) => path.startsWith(prefix));
  return Object.fromEntries(entries.map(([path, text]) => [path.slice(prefix.length), text.replaceAll('\r\n', '\n')]));
}
