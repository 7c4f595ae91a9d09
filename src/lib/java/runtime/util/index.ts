import './collection';
import './comparator';
import './iterator';
import './list';
import './map';
import './map-entry';
import './set';
