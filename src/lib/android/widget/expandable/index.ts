import './expandable-adapter';
import './expandable-list-view';
import './simple-expandable-list-adapter';
