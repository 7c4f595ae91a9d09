import './big-decimal';
import './big-integer';
import './math-context';
import './rounding-mode';
