import './alert-dialog';
import './compat-alert-dialog';
import './material-alert-builder';
