// Usage: npm run -s grade -- [--verbose] [NAME...]
// Tries exercises four ways, and examples' claims. With --verbose it prints what each check observed.
import { describeFailure, tryExample, tryExercise, type Trial } from '../lib/course/verify';
import { readCourse } from './read-course';

const course = readCourse();
const words = process.argv.slice(2);
const isVerbose = words.includes('--verbose');
const names = words.filter((word) => word !== '--verbose');

for (const name of names.length > 0 ? names : [...course.exampleNames, ...course.exerciseNames]) {
  console.log(`== ${name}`);
  try {
    const trials = await (course.exerciseNames.includes(name) ? tryExercise : tryExample)(course, name);
    for (const trial of trials) print(trial);
  } catch (error) {
    console.log(`FAULT ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

function print({ version, results, faults }: Trial): void {
  console.log(`${faults.length > 0 ? 'FAULT' : 'ok'} ${version}`);
  for (const fault of faults) console.log(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
  const firstFailure = results.find(({ isPassed }) => !isPassed);
  if (faults.length === 0 && firstFailure) console.log(`  ${describeFailure(firstFailure)}`);
  if (!isVerbose) return;
  for (const { name, findings } of results) {
    for (const { subject, observed } of findings) console.log(`  ${name} / ${subject}: ${observed}`);
  }
}
