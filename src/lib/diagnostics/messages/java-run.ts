import { error } from '../message';

/** Why ListLab stopped a program that Java would have let run on. */
export const javaRunMessages = {
  'endless-work': error('The code ran for too long without finishing. Look for a loop that never ends.'),
};
