// A key press names a view, and each lane has views of its own.
import type { Frame, ViewFrame } from '../../lib/device/frame';
import type { InputStep, ScriptedInput } from '../../lib/device/input';

type ViewStep = Exclude<Extract<InputStep, { view: number }>, ScriptedInput>;

const TAKES: Record<ViewStep['kind'], (view: ViewFrame) => unknown> = {
  'scroll-key': (view) => view.semantics?.scrollable,
  activate: (view) => view.semantics?.clickable,
  edit: (view) => view.field,
  submit: (view) => view.field,
};

/** The same step for another phone: a key on the second list of one goes to the second list of the other. */
export function counterpart(step: InputStep, from: Frame, to: Frame): InputStep | undefined {
  if (!namesView(step)) return step;
  const rank = takers(step, from).findIndex(({ key }) => key === step.view);
  const view: ViewFrame | undefined = takers(step, to)[rank];
  return view && { ...step, view: view.key };
}

function takers({ kind }: ViewStep, frame: Frame): ViewFrame[] {
  const top = frame.windows.at(-1);
  return top ? withDescendants(top.root).filter(TAKES[kind]) : [];
}

function withDescendants(view: ViewFrame): ViewFrame[] {
  return [view, ...(view.children ?? []).flatMap(withDescendants)];
}

function namesView(step: InputStep): step is ViewStep {
  return step.kind in TAKES;
}
