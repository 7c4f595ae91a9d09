// Turns a lesson's <Race> into the apps that it runs, at build time.
import { findFile } from '../../lib/course/course';
import { byImportance, type Example } from '../../lib/project/example';
import { course } from '../lesson/content';

export interface LaneChoice {
  /** A folder under the example's variants/. The example itself if left out. */
  readonly variant?: string;
  readonly label: string;
}

export interface Lane {
  readonly label: string;
  /** Its name is the lane's own, so its edits are saved apart from the example's and the other lanes'. */
  readonly example: Example;
  readonly firstPath: string;
}

const FEWEST_LANES = 2;
const MOST_LANES = 4;

export function loadLanes(name: string, choices: readonly LaneChoice[], open?: string): Lane[] {
  const base = course.example(name);
  const fault = faultIn(choices);
  if (fault) throw new Error(`The race of "${name}" ${fault}`);

  const changes = choices.map(({ variant }) => (variant === undefined ? {} : course.variant(name, variant)));
  const contested = changes.flatMap(Object.keys).filter((path) => path in base.texts);
  const file = open ?? contested.sort(byImportance)[0] ?? 'MainActivity.java';
  return choices.map(({ variant, label }, index) => {
    const laneName = variant === undefined ? `${name}/lane` : `${name}/lane/${variant}`;
    const example = { ...base, name: laneName, texts: { ...base.texts, ...changes[index] } };
    return { label, example, firstPath: findFile(example, file) };
  });
}

function faultIn(choices: readonly LaneChoice[]): string | undefined {
  if (!Array.isArray(choices) || choices.length < FEWEST_LANES || choices.length > MOST_LANES) {
    return `needs two to four lanes. Write lanes={[{ label: 'Before' }, { variant: 'a-folder', label: 'After' }]}.`;
  }
  const unlabelled = choices.findIndex((choice) => typeof choice?.label !== 'string' || choice.label.trim() === '');
  if (unlabelled >= 0) return `has no label for lane ${unlabelled + 1}. Give it one, such as { label: 'ViewHolder' }.`;
  if (hasRepeats(choices.map(({ label }) => label))) return 'has two lanes with one label. Rename one of them.';
  if (hasRepeats(choices.map(({ variant }) => variant))) {
    return 'runs the same app in two lanes. Give each its own variant; only one lane may have none.';
  }
  return undefined;
}

function hasRepeats(values: readonly unknown[]): boolean {
  return new Set(values).size < values.length;
}
