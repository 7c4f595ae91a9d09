import './activity-stack';
import './compat/app-compat-activity';
import './compat/edge-to-edge';
import './compat/helpers';
import './dialog';
import './list-activity';
import './menu/popup-menu';
import './toast';
