import { createContext } from 'preact';
import type { InputStep } from '../../lib/device/input';

/** What the views on a phone need from the page around it. */
export interface PhoneHost {
  send(step: InputStep): void;
  /** Whether typed text is still on its way to the app, so that the frame's text is behind the input's. */
  isTyping(): boolean;
  /** The address of each of the project's pictures, by path. */
  readonly pictures: Readonly<Record<string, string>>;
}

export const PhoneContext = createContext<PhoneHost>({ send: () => {}, isTyping: () => false, pictures: {} });
