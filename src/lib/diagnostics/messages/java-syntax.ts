import { error } from '../message';

/** javac's words for text that is not Java. */
export const javaSyntaxMessages = {
  'premature-end': error('reached end of file while parsing'),
};
