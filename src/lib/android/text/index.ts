import './input-type';
import './layout/text-layout';
import './method';
import './spanned';
import './text-paint';
import './text-utils';
