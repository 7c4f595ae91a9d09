import './back-stack';
import './dialog-fragment';
import { FragmentHost } from './fragment-host';
import './list-fragment';
import { CompatFragmentManager, PlatformFragmentManager } from './managers';
import { fragments } from './parts';

const MANAGERS = { platform: PlatformFragmentManager, androidx: CompatFragmentManager };

fragments.provide({ createHost: (flavor, activity) => new FragmentHost(new MANAGERS[flavor](activity)) });
import './rare-members';
