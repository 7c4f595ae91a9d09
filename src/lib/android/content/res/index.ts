import '../../r';
import './compat';
import './resources';
