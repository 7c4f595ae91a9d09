// Usage: node scripts/run-typescript.mjs tools/platform-names/main.ts [--verify] JAR_JMOD_OR_FOLDER...
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ClassPath } from './class-path';
import { writeIndex } from './write-index';

const INDEX = 'src/lib/java/platform/names.generated.ts';

const { values, positionals } = parseArgs({ options: { verify: { type: 'boolean' } }, allowPositionals: true });
if (positionals.length === 0) throw new Error('Name the jars, jmods and folders to read. See docs/java-front-end.md.');
const classPath = new ClassPath(positionals);

if (values.verify) {
  await import('../../src/lib/java/runtime');
  await import('../../src/lib/android');
  const { verifyLibrary } = await import('./verify');
  const differences = verifyLibrary(classPath);
  console.log([...differences, `${differences.length} differences`].join('\n'));
  process.exitCode = differences.length > 0 ? 1 : 0;
} else {
  writeFileSync(INDEX, writeIndex(classPath));
}
