// The editor's questions, answered by the parser and the checker that compile the code.
export type { Workspace } from './analysis';
export { complete } from './complete';
export { hover } from './hover';
export { missingImports } from './missing-imports';
