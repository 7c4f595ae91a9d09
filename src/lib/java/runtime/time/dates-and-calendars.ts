// The dates that came before java.time.
import '../text/date-format';
import './calendar';
import './date';
