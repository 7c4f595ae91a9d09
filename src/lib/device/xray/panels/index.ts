// The code that only the X-ray needs. It is loaded when a panel first opens.
export { runSql } from './database';
export { EntryStop } from './entry-stop';
export { LineTracer } from './line-tracer';
export { Panels } from './panels';
