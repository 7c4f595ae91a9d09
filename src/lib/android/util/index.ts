import './annotations';
import './attribute-set';
import './display-metrics';
import './pair';
import './sparse-array';
import './typed-value';
