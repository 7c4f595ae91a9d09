import './format-exceptions';
import './locale';
import './string-joiner';
