// The syntax tree of Java 17. Nodes are plain data, told apart by `kind`.
export type * from './ast/declarations';
export type * from './ast/expressions';
export type * from './ast/node';
export type * from './ast/statements';
export type * from './ast/types';
