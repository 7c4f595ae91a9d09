// A reading is one fact about a run, such as the text of a row. docs/exercises.md lists them.

export interface Values {
  texts: readonly string[];
  number: number;
  flag: boolean;
}

export type ValueType = keyof Values;
export type Value = Values[ValueType];

/** `label` is how a learner is told of it. */
export type Reading<Source> = {
  [Type in ValueType]: { readonly type: Type; readonly label: string; read(source: Source): Values[Type] };
}[ValueType];
