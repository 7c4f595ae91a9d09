import '../adapters';
import './list-view';
import './listeners';
