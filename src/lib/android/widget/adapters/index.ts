import './adapter';
import './array-adapter';
import './base-adapter';
import './filter';
import './header-view-list-adapter';
import './simple-adapter';
