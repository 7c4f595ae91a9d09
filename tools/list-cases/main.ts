// Writes a random list or grid app for each seed, as a case that is ready to be recorded.
// Usage: node scripts/run-typescript.mjs tools/list-cases/main.ts FOLDER FIRST_SEED LAST_SEED
import fs from 'node:fs';
import path from 'node:path';
import { activitySource } from './activity-source';
import { rollDesign } from './design';
import { Dice } from './dice';
import { layoutSource } from './layout-source';
import { Script } from './script';

function caseFor(seed: number): string {
  const dice = new Dice(seed);
  const design = rollDesign(dice);
  const { steps, actions } = new Script(dice, design);
  return [
    `Made by tools/list-cases from seed ${seed}: a ${design.widget} with ${design.rows} rows and a ${design.parent} height.\n`,
    `-- MainActivity.java --\n${activitySource(design, actions)}`,
    `-- res/layout/main.xml --\n${layoutSource(design)}`,
    `-- steps --\n${steps.join('\n')}\n`,
  ].join('');
}

const [folder, firstSeed, lastSeed] = process.argv.slice(2);
if (!lastSeed) throw new Error('Give a folder, the first seed and the last seed.');
fs.mkdirSync(folder, { recursive: true });
for (let seed = Number(firstSeed); seed <= Number(lastSeed); seed++) {
  fs.writeFileSync(path.join(folder, `seed-${String(seed).padStart(3, '0')}.case`), caseFor(seed));
}
