import './async-task';
import './binder';
import './build';
import './count-down-timer';
import './handler';
import './handler-thread';
import './marshalling';
import './system-clock';
