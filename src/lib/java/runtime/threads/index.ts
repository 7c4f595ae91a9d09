import './atomics';
import './completable-future';
import './executor';
import './executors';
import './monitors';
import './synchronizers';
import './thread-local';
import './timer';
