import { error } from '../message';

/** javac's words for names and types that do not fit. */
export const javaTypeMessages = {
  'incompatible-types': error((reason: string) => `incompatible types: ${reason}`),
};
