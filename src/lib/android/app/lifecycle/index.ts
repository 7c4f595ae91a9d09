import './fragment-results';
import './live-data';
import './menu-provider';
import './view-model';
