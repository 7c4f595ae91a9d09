import './adapter';
import './array-adapter';
import './base-adapter';
import './filter';
import './header-view-list-adapter';
import './section-indexer';
import './simple-adapter';
