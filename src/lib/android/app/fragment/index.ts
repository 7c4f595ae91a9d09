import './dialog-fragment';
import './list-fragment';
import './managers';
