// A search by JavaScript's own engine cannot be stopped. So one that could take ages is first rehearsed here, in the
// same order but step by step, and each step spends fuel.
import { spendFuel } from '../core/machine';
import type { Part, Repetition, Simple } from './parts';

const FUEL_PER_STEP = 25;
/** A pattern that has no more ways than this to match at one place is not rehearsed. */
const FEW_WAYS = 100_000;
/** So many open choices come from a vast text, not from backtracking, and would only fill the memory. */
const MOST_OPEN_CHOICES = 1_000_000;

/** What is left to match, first things first. */
type Agenda = { readonly task: Task; readonly rest: Agenda } | undefined;

type Task =
  | Part
  | { readonly kind: 'round-end'; readonly repetition: Repetition; readonly rounds: number; readonly start: number }
  | { readonly kind: 'group-end'; readonly number: number; readonly start: number };

interface State {
  readonly agenda: Agenda;
  readonly position: number;
  readonly groups: readonly (string | undefined)[];
}

export function payForBacktracking(pattern: Part, text: string, from: number, isAnchored: boolean): void {
  const length = text.length - from;
  if (mostWays(pattern, length) <= Math.max(FEW_WAYS, length + 1)) return;
  const rehearsal = new Rehearsal(text);
  const lastStart = isAnchored ? from : text.length;
  for (let start = from; start <= lastStart; start++) {
    if (rehearsal.match(pattern, start, [])) return;
  }
}

/** An upper bound on the ways in which a part can match at one place. */
function mostWays(part: Part, length: number): number {
  switch (part.kind) {
    case 'simple':
    case 'reference':
      return 1;
    case 'sequence':
      return part.parts.reduce((product, each) => product * mostWays(each, length), 1);
    case 'choice':
      return part.options.reduce((sum, each) => sum + mostWays(each, length), 0);
    case 'repetition': {
      const rounds = Math.min(part.most, Math.max(part.least, length));
      return (rounds - part.least + 1) * mostWays(part.body, length) ** rounds;
    }
    default:
      return mostWays(part.body, length);
  }
}

class Rehearsal {
  /** JavaScript matches a lookbehind from its end to its start. */
  constructor(
    private readonly text: string,
    private readonly isBackward = false,
  ) {}

  match(part: Part, position: number, groups: State['groups']): State | undefined {
    const choices: State[] = [{ agenda: { task: part, rest: undefined }, position, groups }];
    for (let state = choices.pop(); state; state = choices.pop()) {
      if (!state.agenda || choices.length > MOST_OPEN_CHOICES) return state;
      spendFuel(FUEL_PER_STEP);
      const { task, rest } = state.agenda;
      choices.push(...this.outcomes(task, { agenda: rest, position: state.position, groups: state.groups }).reverse());
    }
    return undefined;
  }

  /** The states that can follow a task, in the order in which they are tried. */
  private outcomes(task: Task, state: State): State[] {
    const { position, groups } = state;
    switch (task.kind) {
      case 'simple': {
        const end = this.pass(task, position);
        return end === undefined ? [] : [movedTo(end, state)];
      }
      case 'reference': {
        const wanted = groups[task.number] ?? '';
        if (this.isBackward)
          return this.text.endsWith(wanted, position) ? [movedTo(position - wanted.length, state)] : [];
        return this.text.startsWith(wanted, position) ? [movedTo(position + wanted.length, state)] : [];
      }
      case 'sequence':
        return [startingWith(this.isBackward ? task.parts.toReversed() : task.parts, state)];
      case 'choice':
        return task.options.map((option) => startingWith([option], state));
      case 'repetition':
        return nextRound(task, 0, state);
      case 'round-end': {
        const isIdle = position === task.start && task.rounds > task.repetition.least;
        return isIdle ? [] : nextRound(task.repetition, task.rounds, state);
      }
      case 'group':
        return [startingWith([task.body, { kind: 'group-end', number: task.number, start: position }], state)];
      case 'group-end': {
        const captured = [...groups];
        captured[task.number] = this.text.substring(task.start, position);
        return [{ agenda: state.agenda, position, groups: captured }];
      }
      case 'atomic': {
        const end = this.match(task.body, position, groups);
        return end ? [{ ...end, agenda: state.agenda }] : [];
      }
      case 'lookahead':
      case 'lookbehind': {
        const end = new Rehearsal(this.text, task.kind === 'lookbehind').match(task.body, position, groups);
        if (task.isNegative) return end ? [] : [state];
        return end ? [{ ...state, groups: end.groups }] : [];
      }
    }
  }

  /** Where it ends, if it matches. */
  private pass(part: Part & Simple, position: number): number | undefined {
    const expression = this.isBackward
      ? (part.backward ??= new RegExp(`(?<=(${part.source}))`, 'yu'))
      : (part.forward ??= new RegExp(`(${part.source})`, 'yu'));
    expression.lastIndex = position;
    const length = expression.exec(this.text)?.[1].length;
    if (length === undefined) return undefined;
    return this.isBackward ? position - length : position + length;
  }
}

function nextRound(repetition: Repetition, rounds: number, state: State): State[] {
  if (rounds === repetition.most) return [state];
  const end: Task = { kind: 'round-end', repetition, rounds: rounds + 1, start: state.position };
  const again = startingWith([repetition.body, end], state);
  if (rounds < repetition.least) return [again];
  return repetition.isLazy ? [state, again] : [again, state];
}

function startingWith(tasks: readonly Task[], { agenda, position, groups }: State): State {
  return { agenda: tasks.reduceRight<Agenda>((rest, task) => ({ task, rest }), agenda), position, groups };
}

function movedTo(position: number, { agenda, groups }: State): State {
  return { agenda, position, groups };
}
