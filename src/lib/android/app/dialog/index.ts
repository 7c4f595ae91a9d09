import './compat-alert-dialog';
import './material-alert-builder';
