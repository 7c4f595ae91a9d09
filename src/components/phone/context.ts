import { createContext, type ComponentChildren } from 'preact';
import type { ViewFrame } from '../../lib/device/frame';
import type { InputStep } from '../../lib/device/input';

/** What the views on a phone need from the page around it. */
export interface PhoneHost {
  send(step: InputStep): void;
  /** Whether typed text is still on its way to the app, so that the frame's text is behind the input's. */
  isTyping(): boolean;
  /** When the latest frame is to be reached, by the page's clock, if it was made ahead of time. */
  frameDue?(): number | undefined;
  /** The address of each of the project's pictures, by path. */
  readonly pictures: Readonly<Record<string, string>>;
}

export const PhoneContext = createContext<PhoneHost>({ send: () => {}, isTyping: () => false, pictures: {} });

/** What the page draws on a phone that is no part of the app. */
export interface Annotations {
  /** Drawn within a view, above its content. */
  readonly markView?: (view: ViewFrame) => ComponentChildren;
  /** Drawn above the whole screen. */
  readonly overlay?: ComponentChildren;
  /** A word for the status bar, such as "Paused". */
  readonly status?: string;
  /** The step that a replay is at. */
  readonly cue?: string;
}

export const MarkContext = createContext<Annotations['markView']>(undefined);

export interface ListBox {
  show(list: ViewFrame): void;
}

/** What draws each of a phone's lists, by the list's key. */
export const ListBoxes = createContext(new Map<number, ListBox>());
