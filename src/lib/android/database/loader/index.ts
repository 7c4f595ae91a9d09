import '..';
import { loaders } from '../parts';
import { CompatLoaderManager } from './androidx';
import { PlatformLoaderManager } from './platform';

const MANAGERS = { platform: PlatformLoaderManager, androidx: CompatLoaderManager };

loaders.provide({ createManager: (flavor, activity) => new MANAGERS[flavor](activity) });
import './fragment-loaders';
