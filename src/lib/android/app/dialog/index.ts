import './dialog';
import './dialog-interface';
