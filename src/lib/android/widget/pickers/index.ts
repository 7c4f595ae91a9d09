import './date-picker';
import './phone-date-format';
import './time-picker';
