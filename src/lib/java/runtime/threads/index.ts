// java.util.concurrent and the packages below it.
import '../util/concurrent-hash-map';
import '../util/copy-on-write-array-list';
import './atomics';
import './completable-future';
import './executor';
import './executors';
import './synchronizers';
