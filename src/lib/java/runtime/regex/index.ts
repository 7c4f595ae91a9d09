import './match-result';
import './matcher';
import './pattern-syntax-exception';
import './pattern';
