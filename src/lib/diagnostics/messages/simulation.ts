import { error, notSimulated, warning } from '../message';

/** ListLab's own words, for where it is not a phone. */
export const simulationMessages = {
  'not-simulated': notSimulated((what: string) => `${what} is valid Android, but ListLab does not simulate it.`),
  'no-effect': warning((what: string) => `${what} is valid Android, but has no effect in ListLab.`),
  'string-identity': warning(
    'On a phone, == asks whether two strings are the same object, and is often false for equal text. ' +
      'ListLab compares their text. Use equals().',
  ),
  'too-many-messages': error(
    (limit: number) => `The app has more than ${limit} messages waiting. Does a loop post without end?`,
  ),
  'too-many-threads': error((limit: number) => `The app has started more than ${limit} threads that have not ended.`),
};
