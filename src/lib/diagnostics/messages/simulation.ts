import { error, notSimulated, warning } from '../message';
import { unsupportedWhole } from '../unsupported';

/** ListLab's own words, for where it is not a phone. */
export const simulationMessages = {
  'not-simulated': notSimulated((what: string) => {
    const whole = unsupportedWhole(what);
    if (whole) return `This app uses ${whole}, which ListLab does not support. It runs until it needs that.`;
    return `${what} is valid Android, but ListLab does not simulate it.`;
  }),
  'no-effect': warning((what: string) => `${what} is valid Android, but has no effect in ListLab.`),
  'string-identity': warning(
    'On a phone, == asks whether two strings are the same object, and is often false for equal text. ' +
      'ListLab compares their text. Use equals().',
  ),
  'too-many-messages': error(
    (limit: number) => `The app has more than ${limit} messages waiting. Does a loop post without end?`,
  ),
  'too-many-threads': error((limit: number) => `The app has started more than ${limit} threads that have not ended.`),
  'too-many-databases': error((limit: number) => `The app has more than ${limit} databases.`),
  'too-many-windows': error((limit: number) => `The app has more than ${limit} windows open.`),
  'too-many-activities': error((limit: number) => `The app has more than ${limit} activities open.`),
  'no-other-apps': warning((intent: string) => `${intent} asks for another app, and this phone has none.`),
  'too-much-output': error((limit: number) => `The app printed more than ${limit} lines.`),
  'endless-posting': error('The main thread never came to rest. Does a Runnable post itself again with no delay?'),
  'main-thread-stuck': error('The main thread waits for something that no other thread will ever do.'),
  'worker-stuck': error('A thread waits inside a callback such as forEach, where ListLab cannot suspend it for long.'),
  'blocked-too-long': error(
    (minutes: number) => `A thread was blocked for over ${minutes} minutes. Does a loop sleep without end?`,
  ),
  'never-rests': error('The app has more work than the phone can keep up with. Does a timer repeat heavy work?'),
  'too-many-views': error(
    (limit: number) => `A window holds more than ${limit} views. Does a loop add them without end?`,
  ),
  'too-many-views-in-sight': error((limit: number) => `A layout shows more than ${limit} views at once.`),
  'too-much-text': error((limit: number) => `The app printed more than ${limit} characters.`),
  'steps-too-long': error('The steps keep the app busy for too long.'),
  'nothing-to-run': error('There is nothing to run: the project has no launcher activity and no main method.'),
};
