import './app-compat';
import './checkable';
import './layouts';
import './pickers';
import './progress-bar';
import './radio-group';
import './space';
