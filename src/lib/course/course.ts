// The course's examples and exercises, read from its content files. An author is told how to mend whatever is missing.
import type { z } from 'zod';
import { baseName } from '../diagnostics/source-file';
import type { Example } from '../project/example';
import type { Texts } from '../project/saved-edits';
import {
  claimsSchema,
  exerciseSchema,
  parseYaml,
  trialsSchema,
  type Claim,
  type Edit,
  type ExerciseFile,
} from './schema';

export interface Exercise extends ExerciseFile {
  readonly name: string;
  /** Its name is the one that edits are saved under. */
  readonly starter: Example;
  /** The paths in the exercise's own starter folder. A later stage has the rest from the stage before. */
  readonly provided: readonly string[];
  /** All the files, changed or not. */
  readonly solution: Texts;
}

export interface Trials {
  readonly alternative: Texts;
  readonly nearMiss: Texts;
  /** The first check that the near miss fails. */
  readonly nearMissFails: string;
}

const ROOT = 'src/content/';
const SOURCE = /\.(java|xml)$/;
const PICTURE = /\.(png|jpg|webp)$/;

export class Course {
  readonly exampleNames: readonly string[];
  readonly exerciseNames: readonly string[];

  /** `files` are by path within src/content. A picture is a base64 data address. */
  constructor(private readonly files: Texts) {
    this.exampleNames = this.foldersIn('examples/');
    this.exerciseNames = this.foldersIn('exercises/');
  }

  /** With a variant, its files take the place of the example's. */
  example(name: string, variant?: string): Example {
    demandFolder('example', name, this.exampleNames);
    const own = Object.entries(this.under(`examples/${name}/`, SOURCE)).filter(([path]) => !/^variants\//.test(path));
    const texts = { ...Object.fromEntries(own), ...(variant !== undefined && this.variant(name, variant)) };
    return { name, texts, pictures: this.under(`examples/${name}/`, PICTURE) };
  }

  variantNames(example: string): string[] {
    return this.foldersIn(`examples/${example}/variants/`);
  }

  /** The files that a variant changes or adds. */
  variant(example: string, variant: string): Texts {
    const folder = `examples/${example}/variants/${variant}/`;
    if (!this.variantNames(example).includes(variant)) {
      throw new Error(
        `The example "${example}" has no variant "${variant}". Put the files that differ in ${ROOT}${folder}.`,
      );
    }
    return this.under(folder, SOURCE);
  }

  claims(example: string): Claim[] {
    const path = `examples/${example}/claims.yaml`;
    const claims = path in this.files ? this.yaml(path, claimsSchema) : [];
    for (const { variant } of claims) if (variant !== undefined) this.variant(example, variant);
    return claims;
  }

  exercise(name: string): Exercise {
    demandFolder('exercise', name, this.exerciseNames);
    const folder = `exercises/${name}/`;
    const file = this.yaml(`${folder}exercise.yaml`, exerciseSchema);
    const before = file.follows === undefined ? undefined : this.exercise(file.follows);
    const provided = this.under(`${folder}starter/`, SOURCE);
    const starter = {
      name: `exercise/${name}`,
      texts: { ...before?.solution, ...provided },
      pictures: { ...before?.starter.pictures, ...this.under(`${folder}starter/`, PICTURE) },
    };
    const changes = this.under(`${folder}solution/`, SOURCE);
    if (Object.keys(starter.texts).length === 0) throw new Error(`Put a whole app in ${ROOT}${folder}starter/.`);
    if (Object.keys(changes).length === 0) throw new Error(`Put the files that differ in ${ROOT}${folder}solution/.`);
    const added = Object.keys(changes).find((path) => !(path in starter.texts));
    if (added) throw new Error(`A learner cannot add files, so add ${ROOT}${folder}starter/${added}, however bare.`);
    return { ...file, name, starter, provided: Object.keys(provided), solution: { ...starter.texts, ...changes } };
  }

  trials(name: string): Trials {
    const path = `exercises/${name}/trials.yaml`;
    const { alternative, nearMiss } = this.yaml(path, trialsSchema);
    const { solution } = this.exercise(name);
    const edited = (edits: readonly Edit[]): Texts =>
      edits.reduce((texts, edit) => applyEdit({ name: ROOT + path, texts }, edit), solution);
    return { alternative: edited(alternative), nearMiss: edited(nearMiss.edits), nearMissFails: nearMiss.fails };
  }

  private yaml<Data>(path: string, schema: z.ZodType<Data>): Data {
    if (!(path in this.files)) throw new Error(`Add ${ROOT}${path}, which docs/exercises.md describes.`);
    return parseYaml(ROOT + path, this.files[path], schema);
  }

  private under(folder: string, kind: RegExp): Texts {
    const paths = Object.keys(this.files).filter((path) => path.startsWith(folder) && kind.test(path));
    // A checkout on Windows may have CRLF, and the editor counts a line end as one character.
    const contentOf = (path: string): string => this.files[path].replaceAll('\r\n', '\n');
    return Object.fromEntries(paths.sort().map((path) => [path.slice(folder.length), contentOf(path)]));
  }

  private foldersIn(folder: string): string[] {
    const paths = Object.keys(this.files).filter((path) => path.startsWith(folder));
    return [...new Set(paths.map((path) => path.slice(folder.length).split('/')[0]))].sort();
  }
}

/** Finds a file by its name or its path. */
export function findFile({ name, texts }: Pick<Example, 'name' | 'texts'>, file: string): string {
  const paths = Object.keys(texts);
  const matches = paths.filter((path) => path === file || baseName(path) === file);
  if (matches.length === 1) return matches[0];
  const problem = matches.length === 0 ? 'has no file' : 'has several files called';
  throw new Error(`"${name}" ${problem} "${file}". Use one of: ${paths.join(', ')}.`);
}

function demandFolder(kind: string, name: string, names: readonly string[]): void {
  if (names.includes(name)) return;
  throw new Error(
    `There is no ${kind} "${name}". Add the folder ${ROOT}${kind}s/${name}, or use: ${names.join(', ')}.`,
  );
}

function applyEdit(project: Pick<Example, 'name' | 'texts'>, edit: Edit): Texts {
  const path = findFile(project, edit.file);
  const pieces = piecesAround(project.texts[path], edit.replace);
  if (pieces.length !== 2) {
    const times = `${pieces.length - 1} times in the solution's ${edit.file}`;
    throw new Error(`In ${project.name}, this must occur once, but occurs ${times}:\n${edit.replace}`);
  }
  return { ...project.texts, [path]: pieces.join(edit.with) };
}

/** YAML strips a block's indentation, so any run of white space matches any other. */
function piecesAround(text: string, sought: string): string[] {
  const words = sought.trim().split(/\s+/);
  const escaped = words.map((word) => word.replace(/[^\w]/g, '\\$&'));
  return text.split(new RegExp(escaped.join('\\s+')));
}
