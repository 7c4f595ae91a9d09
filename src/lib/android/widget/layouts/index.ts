import './frame-layout';
import './linear-layout';
import './relative/two-line-list-item';
import './scrolling/scroll-views';
