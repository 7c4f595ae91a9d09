import '../view/view-property-animator';
import './object-animator';
import './animator-set';
