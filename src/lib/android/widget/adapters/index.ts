import './adapter';
import './array-adapter';
import './base-adapter';
import './header-view-list-adapter';
