import './expandable-adapter';
import './expandable-list-activity';
import './simple-expandable-list-adapter';
