import './compat-alert-dialog';
import './material-alert-builder';
import './picker-dialogs';
import './progress-dialog';
