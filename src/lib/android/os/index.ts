import './binder';
import './build';
import './handler';
import './handler-thread';
import './marshalling';
import './process';
import './system-clock';
