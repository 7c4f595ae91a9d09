import './androidx';
import './simple-cursor-adapter';
