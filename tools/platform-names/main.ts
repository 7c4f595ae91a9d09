// Usage: node scripts/run-typescript.mjs tools/platform-names/main.ts [--verify]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { loadAllClasses } from '../../src/lib/java/runtime/core/class-groups';
import { ensureDownloaded } from '../recorder/download';
import { ClassPath } from './class-path';
import { realClassPath } from './real-class-path';
import { writeIndex } from './write-index';

const INDEX = 'src/lib/java/platform/names.generated.ts';

const { values } = parseArgs({ options: { verify: { type: 'boolean' } } });
ensureDownloaded();
const classPath = new ClassPath(realClassPath());

await import('../../src/lib/java/runtime');
await import('../../src/lib/android');
await loadAllClasses();

if (values.verify) {
  const { verifyLibrary } = await import('./verify');
  const differences = verifyLibrary(classPath);
  console.log([...differences, `${differences.length} differences`].join('\n'));
  process.exitCode = differences.length > 0 ? 1 : 0;
} else {
  writeFileSync(INDEX, writeIndex(classPath));
}
