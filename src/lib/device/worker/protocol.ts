// The messages between the page and the one worker that serves all its phones.
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Completions, Hover, ImportChoice } from '../../java/service/answers';
import type { ProjectFiles } from '../files';
import type { Frame } from '../frame';
import type { InputStep } from '../input';
import type { Ending, LogEntry } from '../report';
import type { RecordedInput } from '../xray/input-record';
import type { Remark } from '../xray/reader';
import type { LineRecord, PanelName, Snapshots, SqlAnswer } from '../xray/snapshots';

/** What a run has to show since its last update. */
export interface Update {
  /** Absent if nothing on the screen has changed. */
  readonly frame?: Frame;
  /** From the worker, in place of `frame`: how it differs from the last one. */
  readonly framePatch?: object;
  readonly log: readonly LogEntry[];
  readonly ending?: Ending;
  /** Milliseconds until the device has something to do by itself, or null if it only waits for input. */
  readonly nextWork: number | null;
  /** The run has gone on for the request's `coastMillis`. */
  readonly hasCoasted?: boolean;
  /** The frames that it went through then. They stay in the worker. */
  readonly framesBetween?: readonly Frame[];
  /** For the open panels. One that is absent has not changed. */
  readonly panels?: Partial<Snapshots>;
  readonly hasSkippedPanels?: boolean;
  /** From the worker, in place of some of the `panels`: how each differs from the last. */
  readonly panelPatches?: Partial<Record<PanelName, object>>;
  /** Present while a panel is open. */
  readonly clock?: RunClock;
  /** All of the coach's remarks. Absent if they have not changed. */
  readonly remarks?: readonly Remark[];
  /** The step that a replayed script is at. */
  readonly cue?: string;
  /** The run has moved to another moment, so this log, ending and remarks replace the earlier ones. */
  readonly isRewound?: boolean;
}

/** Where a run stands in its own history, in milliseconds since the launch. */
export interface RunClock {
  readonly now: number;
  /** The furthest that it has been. It is later than `now` after a rewind, until new input changes the future. */
  readonly end: number;
  /** Present once the record of input is full. No later moment can be rewound to. */
  readonly recordedUntil?: number;
  /** The timeline entry that it stands at, after a rewind or an advance. */
  readonly entry?: number;
}

/** What the engine may do for a page that cannot keep up with every frame. */
export interface Shortcuts {
  /** How much longer to go on after the steps, if a list is then moving with no finger on it. */
  readonly coastMillis: number;
  readonly skipsPanels: boolean;
}

/** Just after a timeline entry, by its id, or a time since the launch. */
export type Moment = { readonly entry: number } | { readonly time: number };

/** What a phone plays by itself once it is launched: a case's steps, or the input of an earlier run. */
export type Replay = { readonly steps: string } | { readonly inputs: readonly RecordedInput[] };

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
  launch(phone: number, files: ProjectFiles, replay?: Replay): Promise<Launch>;
  /** The input so far, which `launch` can replay. */
  recordedInput(phone: number): Promise<readonly RecordedInput[]>;
  play(phone: number, steps: readonly InputStep[], shortcuts?: Shortcuts): Promise<Update>;
  close(phone: number): Promise<void>;
  /** Says which X-ray panels are open. It holds for later launches too, and may come before the first. */
  watch(phone: number, panels: readonly PanelName[]): Promise<Update>;
  /**
   * Goes back, or forward again, to a moment. From there a `wait` plays the recorded input as its time comes,
   * and any other step drops the rest of the record.
   */
  rewind(phone: number, moment: Moment): Promise<Update>;
  /** Goes on to the next timeline entry, if one comes without new input. */
  advance(phone: number): Promise<Update>;
  /** Replays the `getView` call of a timeline entry, line by line. Null if there is none, or it is past the record. */
  lines(phone: number, entry: number): Promise<LineRecord | null>;
  /** Runs a statement that only reads, on the named database or else the first. */
  runSql(phone: number, sql: string, database?: string): Promise<SqlAnswer>;
  complete(cursor: Cursor): Promise<Completions | null>;
  hover(cursor: Cursor): Promise<Hover | null>;
  /** The names in the file that an import would resolve. */
  missingImports(files: ProjectFiles, path: string): Promise<readonly ImportChoice[]>;
}
