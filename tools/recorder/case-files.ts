// Finding case files, and putting a recording into one.
import fs from 'node:fs';
import { filesUnder } from './files';

const TRANSCRIPT_HEADING = /^-- transcript --\r?\n/m;

/** A folder stands for the cases under it. */
export function caseFilesIn(targets: readonly string[]): string[] {
  return targets.flatMap((target) => {
    if (!fs.existsSync(target)) throw new Error(`${target} does not exist.`);
    if (!fs.statSync(target).isDirectory()) return [target];
    const cases = filesUnder(target).filter((file) => file.endsWith('.case'));
    if (cases.length === 0) throw new Error(`${target} holds no .case file.`);
    return cases;
  });
}

/** The transcript is a case's last part. */
export function withTranscript(caseText: string, transcript: string): string {
  const [head] = caseText.split(TRANSCRIPT_HEADING);
  return `${head.trimEnd()}\n-- transcript --\n${transcript}`;
}
