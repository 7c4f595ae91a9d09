import { java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import { Pattern } from '../../java/runtime/regex/pattern';

const MAILBOX = String.raw`[\w.%+-]{1,256}`;
const LABEL = '[A-Za-z0-9][A-Za-z0-9-]';

@javaClass('public class android.util.Patterns')
export class Patterns extends JavaObject {
  @java('public static final Pattern EMAIL_ADDRESS')
  static get EMAIL_ADDRESS(): Pattern {
    return Pattern.compile(String.raw`${MAILBOX}@${LABEL}{0,64}(?:\.${LABEL}{0,25})+`);
  }

  /** An optional country code, an optional area code in brackets, and at least three more characters. */
  @java('public static final Pattern PHONE')
  static get PHONE(): Pattern {
    return Pattern.compile(String.raw`(?:\+\d+[ .-]*)?(?:\(\d+\)[ .-]*)?\d[\d .-]+\d`);
  }
}
