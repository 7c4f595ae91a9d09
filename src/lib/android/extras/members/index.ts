// Members of everyday classes that no lesson uses.
import './action-bars';
import './activities';
import './geometry';
