import { error } from '../message';

/** Why ListLab stopped a program that Java would have let run on. */
export const javaRunMessages = {
  'endless-allocation': error('The code kept asking for memory without finishing. Look for a loop that never ends.'),
  'endless-work': error('The code ran for too long without finishing. Look for a loop that never ends.'),
};
