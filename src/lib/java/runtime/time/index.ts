import './calendar';
import './date';
import './time-zone';
