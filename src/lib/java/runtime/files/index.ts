import './file-input';
import './file-writers';
import './object-streams';
