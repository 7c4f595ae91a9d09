import '../adapters';
import './grid-view';
import './list-view';
import './listeners';
import './spinner';
