// What lets a keyboard or a screen reader use a view.
import type { HTMLAttributes } from 'preact';
import type { Semantics, ViewFrame, WindowFrame } from '../../lib/device/frame';
import type { InputStep, ScrollKey } from '../../lib/device/input';

type Attributes = HTMLAttributes<HTMLDivElement>;
type Send = (step: InputStep) => void;

const SCROLL_KEYS: Partial<Record<string, ScrollKey>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  PageUp: 'page-up',
  PageDown: 'page-down',
  Home: 'home',
  End: 'end',
};

/** A slider also takes these. */
const SIDEWAYS_KEYS: Partial<Record<string, ScrollKey>> = { ArrowRight: 'up', ArrowLeft: 'down' };

const LONGEST_WINDOW_LABEL = 60;
const NAMED_BY_TEXT = ['button', 'checkbox', 'radio', 'switch', 'tab'];
const GAUGES = ['progressbar', 'slider', 'spinbutton'];

/** A dialog with no title is known by how it begins. */
export function windowLabel({ title, kind, root }: WindowFrame): string {
  return title || (kind === 'dialog' && wordsIn(root).slice(0, LONGEST_WINDOW_LABEL)) || kind;
}

/** For a row's outer element. Its inner one is the control, since an element has only one role. */
export function rowAttributes({ semantics }: ViewFrame): Attributes {
  if (!semantics?.row) return {};
  return { role: 'listitem', 'aria-posinset': semantics.row.position + 1, 'aria-setsize': semantics.row.count };
}

export function controlAttributes(view: ViewFrame, send: Send): Attributes {
  const { key, semantics, field } = view;
  if (!semantics || field) return {};
  const role = roleOf(view, semantics);
  const described = {
    role,
    'aria-label': role && (semantics.label ?? standInLabel(view, role)),
    'aria-level': role === 'heading' ? 3 : undefined,
    'aria-checked': role === 'button' || role === 'group' ? undefined : semantics.checked,
    [role === 'tab' ? 'aria-selected' : 'aria-current']: semantics.current,
    'aria-disabled': role && semantics.disabled,
    'aria-expanded': role && semantics.expanded,
    'aria-valuenow': semantics.range?.value,
    'aria-valuemin': semantics.range?.min,
    'aria-valuemax': semantics.range?.max,
    'aria-valuetext': semantics.range?.text,
  } as Attributes;
  if (semantics.scrollable) return { ...described, ...scrolling(key, send, role === 'slider') };
  if (semantics.clickable && !semantics.disabled) return { ...described, ...clicking(key, send) };
  return described;
}

function roleOf(view: ViewFrame, { role, clickable, label }: Semantics): string | undefined {
  if (role !== undefined && role !== 'image') return role;
  // A screen reader does not look inside a button, so it would miss the one in a row.
  if (clickable) return holdsControl(view) ? 'group' : 'button';
  return role === 'image' && label ? 'img' : undefined;
}

function holdsControl({ children = [] }: ViewFrame): boolean {
  const isControl = ({ semantics, field }: ViewFrame): boolean =>
    Boolean(field || semantics?.clickable || semantics?.scrollable);
  return children.some((child) => isControl(child) || holdsControl(child));
}

/** For a control that the app gave no description, and that its own text does not name. */
function standInLabel(view: ViewFrame, role: string): string | undefined {
  const fromId = (view.id ?? view.type).replaceAll('_', ' ');
  if (role === 'group' && view.semantics?.clickable) return wordsIn(view) || fromId;
  if (NAMED_BY_TEXT.includes(role)) return wordsIn(view) ? undefined : fromId;
  return GAUGES.includes(role) ? fromId : undefined;
}

function wordsIn({ text, children = [] }: ViewFrame): string {
  const own = text?.runs.map((run) => run.text) ?? [];
  return [...own, ...children.map(wordsIn)].join(' ').trim();
}

function scrolling(view: number, send: Send, isSideways: boolean): Attributes {
  return {
    tabIndex: 0,
    onKeyDown(event) {
      const key = SCROLL_KEYS[event.key] ?? (isSideways ? SIDEWAYS_KEYS[event.key] : undefined);
      if (!key || isTextInput(event.target)) return;
      event.preventDefault();
      event.stopPropagation();
      // A row that has the focus may be recycled by this very key.
      event.currentTarget.focus({ preventScroll: true });
      send({ kind: 'scroll-key', view, key });
    },
  };
}

function clicking(view: number, send: Send): Attributes {
  return {
    tabIndex: 0,
    onKeyDown(event) {
      if (event.target !== event.currentTarget || (event.key !== 'Enter' && event.key !== ' ')) return;
      event.preventDefault();
      send({ kind: 'activate', view, long: event.shiftKey });
    },
    onClick(event) {
      // A click that no pointer made comes from a screen reader. The others have arrived as touches.
      if (event.detail > 0) return;
      event.stopPropagation();
      send({ kind: 'activate', view, long: false });
    },
  };
}

export function isTextInput(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
}
