import '../animation/value-animator';
import './gravity';
import './key-event';
import './layout-params';
import './listeners';
import './view-configuration';
import './view-group';
import './view-parent';
