import '../view/view-property-animator';
import './object-animator';
