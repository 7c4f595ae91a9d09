import { error } from '../message';

/** javac's words for paths through a method that cannot be right. */
export const javaFlowMessages = {
  'missing-return': error('missing return statement'),
};
