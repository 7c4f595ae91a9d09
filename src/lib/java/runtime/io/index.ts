import './charset';
import './closeable';
import './exceptions';
import './input-streams';
import './print-stream';
import './readers';
import './serializable';
import './writers';
