// What one view looks like at one moment, as plain data. The page knows no widgets: only boxes, pictures and text.
import type { Argb, Box, Insets, Picture } from './picture';

/** Its box is within its parent, before the parent's scrolling. */
export interface ViewFrame extends Box {
  /** The same for the view's whole life, so that its element lives as long. */
  readonly key: number;
  /** The class's simple name, and the name of its id, for the browser's inspector. */
  readonly type: string;
  readonly id?: string;
  readonly alpha?: number;
  readonly transform?: Transform;
  /** Casts a shadow in the shape of the background. */
  readonly elevation?: number;
  readonly background?: Picture;
  /** Drawn above the background and below the text and children: an image, a check mark, dividers. */
  readonly drawings?: readonly Drawing[];
  readonly text?: TextBlock;
  readonly field?: TextField;
  /** The visible ones, in the order in which they are read. One with more elevation is drawn in front. */
  readonly children?: readonly ViewFrame[];
  /** A list's scrapped rows. They are not drawn, but keep their elements. */
  readonly resting?: readonly ViewFrame[];
  /** Of a list, on the page: its children and drawings are given this far down, and are all moved back at once. */
  readonly travel?: number;
  /** Of a list that has coasted, on the page: the rows that have gone by since the last frame that the page was sent. */
  readonly passed?: readonly ViewFrame[];
  /** Of a row, on the page: the divider under it, which is one of the list's drawings until then. */
  readonly divider?: Drawing;
  /** Of a row that an adapter made: the number by which the X-ray knows it. */
  readonly rowNumber?: number;
  readonly scroll?: { readonly x: number; readonly y: number };
  /** Children and drawings are cut off at the view's edges, or this far inside them. */
  readonly clip?: Insets;
  /** Rounds the corners of that clip, and of the ripple. */
  readonly cornerRadius?: number;
  /** Drawn last, and not scrolled: a foreground, a fast-scroll thumb. */
  readonly overlays?: readonly Drawing[];
  /** Present while the view, or the row of a list, is pressed. */
  readonly ripple?: Ripple;
  /** Present when the content is longer than the view. The page shows it when it moves, and fades it. */
  readonly scrollBar?: Box & { readonly color: Argb };
  readonly semantics?: Semantics;
}

export interface Transform {
  readonly translationX: number;
  readonly translationY: number;
  readonly scaleX: number;
  readonly scaleY: number;
  /** In degrees, clockwise about the centre. */
  readonly rotation: number;
}

/** A picture at a place within its view, not moved by the view's scrolling. */
export interface Drawing extends Box {
  readonly picture: Picture;
}

export interface Ripple {
  readonly color: Argb;
  /** Where the finger is, within the view. */
  readonly x: number;
  readonly y: number;
}

export interface Font {
  readonly family: 'sans-serif' | 'monospace' | 'serif';
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
}

/** A stretch of one line in one style, already broken, shortened and put in capitals. */
export interface TextRun {
  readonly text: string;
  readonly left: number;
  readonly baseline: number;
  /** As the engine measured it. The page fits the glyphs to it. */
  readonly width: number;
  /** What to add after each character for the font's unrounded, unkerned advances to come to `width`. */
  readonly spacing: number;
  readonly font: Font;
  readonly color: Argb;
  readonly decoration?: 'underline' | 'line-through';
  readonly highlight?: Argb;
}

export interface TextBlock {
  readonly runs: readonly TextRun[];
  /** Present when the text overflows: it is cut off this far inside the view's edges. */
  readonly clip?: Insets;
}

/** Text that can be typed in. The page puts a real input in the box, and sends `edit` steps. */
export interface TextField extends Box {
  readonly value: string;
  readonly hint: string;
  readonly font: Font;
  readonly lineHeight: number;
  readonly color: Argb;
  readonly hintColor: Argb;
  readonly cursorColor: Argb;
  readonly align: 'left' | 'center' | 'right';
  readonly input: 'text' | 'multiline' | 'password' | 'number' | 'decimal' | 'phone' | 'email';
  readonly focused: boolean;
  readonly error?: string;
}

type ControlRole = 'button' | 'checkbox' | 'radio' | 'switch' | 'slider' | 'spinbutton' | 'tab';

/** For screen readers and the keyboard. A clickable view can be sent an `activate` step. */
export interface Semantics {
  readonly role?: ControlRole | 'image' | 'list' | 'progressbar' | 'heading' | 'group' | 'alert' | 'tablist';
  readonly label?: string;
  readonly clickable?: boolean;
  readonly checked?: boolean;
  /** The chosen one among tabs, or among the places in a drawer or a bar. */
  readonly current?: boolean;
  readonly disabled?: boolean;
  /** Something lies over it that takes all input, as an open drawer does. */
  readonly isCovered?: boolean;
  /** For what opens and closes: a group of rows, a field with suggestions. */
  readonly expanded?: boolean;
  /** For a slider or a spin button. `text` is read out in place of the number. */
  readonly range?: { readonly value: number; readonly min: number; readonly max: number; readonly text?: string };
  /** Wheel and arrow keys move it. */
  readonly scrollable?: boolean;
  /** For the row of a list, which is clickable if the list would deliver an item click. */
  readonly row?: { readonly position: number; readonly count: number };
}

/** A window's box is on the screen. */
export interface WindowFrame extends Box {
  readonly kind: 'activity' | 'dialog' | 'popup';
  readonly title: string;
  /** How much it darkens what lies under it, from 0 to 1. */
  readonly dim: number;
  /** It can be touched, but leaves the keys and the focus to the window under it. */
  readonly isPassive?: boolean;
  readonly root: ViewFrame;
}
