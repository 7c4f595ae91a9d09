import './format-exceptions';
import './locale';
