import { useEffect, useState } from 'preact/hooks';
import { isError } from '../../lib/diagnostics/message';
import type { ImportChoice } from '../../lib/java/service/answers';
import { callEngine } from './engine-client';
import type { RunState } from './live-run';

export interface MissingImport extends ImportChoice {
  readonly path: string;
}

const NONE: readonly MissingImport[] = [];

/** The imports that would mend errors of the last build. */
export function useMissingImports({ built, diagnostics }: RunState): readonly MissingImport[] {
  const [answer, setAnswer] = useState<{ about: unknown; imports: readonly MissingImport[] }>();

  useEffect(() => {
    const paths = new Set(diagnostics.filter(isError).map(({ path }) => path));
    const javaPaths = [...paths].filter((path) => path.endsWith('.java'));
    if (!built || javaPaths.length === 0) return;
    const questions = javaPaths.map(async (path) => {
      const choices = await callEngine((engine) => engine.missingImports(built, path));
      return choices.map((choice) => ({ ...choice, path }));
    });
    Promise.all(questions).then(
      (answers) => setAnswer({ about: diagnostics, imports: answers.flat() }),
      () => setAnswer(undefined),
    );
  }, [diagnostics]);

  return answer?.about === diagnostics ? answer.imports : NONE;
}
