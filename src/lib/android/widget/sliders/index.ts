import './rating-bar';
import './seek-bar';
