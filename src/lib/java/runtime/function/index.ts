import './consumer';
import './function';
import './predicate';
import './primitive';
import './supplier';
