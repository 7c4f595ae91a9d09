import './sorted-map';
import './sorted-set';
import './tree-map';
import './tree-set';
