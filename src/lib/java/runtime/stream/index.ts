import './collector';
import './collectors';
import './number-stream';
import './stream';
