// What a panel is given, and what its module exports.
import type { ComponentType } from 'preact';
import type { ProjectFiles } from '../../lib/device/files';
import type { Frame, ViewFrame } from '../../lib/device/frame';
import type { InputStep } from '../../lib/device/input';
import type { Moment, RunClock } from '../../lib/device/worker/protocol';
import type { LineRecord, PanelName, Snapshots, SqlAnswer } from '../../lib/device/xray/snapshots';
import type { Reveal } from '../workbench/PlaceLink';

export interface Playback {
  readonly isPaused: boolean;
  /** 1 is real time. */
  readonly speed: number;
}

export const REAL_TIME: Playback = { isPaused: false, speed: 1 };

/** What a panel may do to the run. */
export interface RunControls {
  send(step: InputStep): void;
  /** Defined while a fling goes in strides, on a computer that is too slow to draw each of its frames. */
  frameDue(): number | undefined;
  setPlayback(change: Partial<Playback>): void;
  /** These two leave the run paused. */
  rewind(moment: Moment): void;
  advance(): void;
  lines(entry: number): Promise<LineRecord | null>;
  runSql(sql: string, database?: string): Promise<SqlAnswer>;
}

/** One view is picked for all the panels and the phone. */
export interface Picking {
  /** A ViewFrame's key. */
  readonly picked: number | undefined;
  pick(key: number | undefined): void;
  /** A press on the phone picks a view, and does not reach the app. */
  readonly isAiming: boolean;
  setAiming(isAiming: boolean): void;
}

export interface PanelProps<Name extends PanelName> {
  snapshot: Snapshots[Name];
  frame: Frame;
  clock: RunClock;
  playback: Playback;
  /** The files that are running. */
  files: ProjectFiles;
  run: RunControls;
  picking: Picking;
  onReveal: Reveal;
}

export interface MarkProps {
  view: ViewFrame;
  picked: Picking['picked'];
}

export interface PanelModule<Name extends PanelName> {
  readonly default: ComponentType<PanelProps<Name>>;
  /** For a panel that must follow the run more closely than text need. */
  readonly millisBetweenDraws?: (props: PanelProps<Name>) => number;
  /** Drawn within each view on the phone. */
  readonly Mark?: ComponentType<MarkProps>;
  /** Drawn over the phone's whole screen. */
  readonly Overlay?: ComponentType<PanelProps<Name>>;
}
