// The engine's answers to the editor.
import { Diagnostics } from '../../diagnostics/diagnostic';
import { loadAllClasses } from '../../java/runtime/core/class-groups';
import type * as JavaService from '../../java/service';
import { linkResources } from '../build';
import type { ProjectFiles } from '../files';
import type { Engine } from './protocol';

export type Assistant = Pick<Engine, 'complete' | 'hover' | 'missingImports'>;

type Question<Answer> = (service: typeof JavaService, workspace: JavaService.Workspace) => Answer | Promise<Answer>;

export const assistant: Assistant = {
  complete: ({ files, path, offset }) => ask(files, path, (service, workspace) => service.complete(workspace, offset)),
  hover: ({ files, path, offset }) => ask(files, path, (service, workspace) => service.hover(workspace, offset)),
  missingImports: async (files, path) =>
    (await ask(files, path, (service, workspace) => service.missingImports(workspace))) ?? [],
};

/** The service and the whole library are loaded on first use, since no phone has to wait for them. */
async function ask<Answer>(files: ProjectFiles, path: string, question: Question<Answer>): Promise<Answer | null> {
  const [service, { sources }] = await Promise.all([
    import('../../java/service'),
    linkResources(files, new Diagnostics()),
    loadAllClasses(),
  ]);
  const file = sources.find((source) => source.path === path);
  return file ? question(service, { file, others: sources.filter((source) => source !== file) }) : null;
}
