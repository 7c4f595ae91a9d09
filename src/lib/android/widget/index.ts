import './app-compat';
import './checkable';
import './layouts';
import './progress-bar';
import './radio-group';
import './space';
