import './charset';
import './closeable';
import './exceptions';
import './print-stream';
import './readers';
import './serializable';
import './writers';
