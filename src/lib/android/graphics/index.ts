import './bitmap-factory';
import './color';
import './drawable/inflate-drawable';
import './rect';
import './typeface';
