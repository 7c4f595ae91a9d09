import { error } from '../message';

/** aapt2's words for faulty XML and resources. */
export const resourceMessages = {
  'mismatched-tag': error('mismatched tag.'),
};
