import './annotations';
import './array-map';
import './attribute-set';
import './display-metrics';
import './pair';
import './sparse-array';
import './typed-value';
