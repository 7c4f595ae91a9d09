import './closeable';
import './exceptions';
import './serializable';
