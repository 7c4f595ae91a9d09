// The messages between the page and the one worker that serves all its phones.
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Completions, Hover, ImportChoice } from '../../java/service/answers';
import type { ProjectFiles } from '../files';
import type { Frame } from '../frame';
import type { InputStep } from '../input';
import type { Ending, LogEntry } from '../report';

/** What a run has to show since its last update. */
export interface Update {
  /** Absent if nothing on the screen has changed. */
  readonly frame?: Frame;
  readonly log: readonly LogEntry[];
  readonly ending?: Ending;
  /** Milliseconds until the device has something to do by itself, or null if it only waits for input. */
  readonly nextWork: number | null;
}

export interface Launch {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if the project has errors. The phone's earlier run then goes on. */
  readonly update?: Update;
}

export interface Cursor {
  readonly files: ProjectFiles;
  readonly path: string;
  readonly offset: number;
}

/** `phone` is any number by which the page tells its phones apart. */
export interface Engine {
  /** Builds the project and, if it has no errors, starts it and lets it draw its first screen. */
  launch(phone: number, files: ProjectFiles): Promise<Launch>;
  play(phone: number, steps: readonly InputStep[]): Promise<Update>;
  close(phone: number): Promise<void>;
  complete(cursor: Cursor): Promise<Completions | null>;
  hover(cursor: Cursor): Promise<Hover | null>;
  /** The names in the file that an import would resolve. */
  missingImports(files: ProjectFiles, path: string): Promise<readonly ImportChoice[]>;
}
