import './atomics';
import './executor';
import './executors';
import './monitors';
import './synchronizers';
import './thread-local';
import './timer';
