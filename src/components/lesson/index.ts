// All that a lesson's MDX can use. docs/writing-lessons.md describes each.
export { default as Exercise } from '../exercise/Exercise.astro';
export { default as Race } from '../race/Race.astro';
export { default as Workbench } from '../workbench/Workbench.astro';
export { default as Choice } from './Choice.astro';
export { default as Details } from './Details.astro';
export { default as Myth } from './Myth.astro';
export { default as NotRunnable } from './NotRunnable.astro';
export { default as Predict } from './Predict.astro';
export { default as ShowMe } from './ShowMe.astro';
export { default as Snippet } from './Snippet.astro';
export { default as TryIt } from './TryIt.astro';
