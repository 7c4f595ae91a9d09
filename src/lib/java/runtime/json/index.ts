import './json-array';
import './json-exception';
import './json-object';
import './json-tokener';
import './json-values';
