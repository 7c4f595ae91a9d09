import { GroupParts } from '../../../java/runtime/core/class-groups';
import type { Activity } from '../activity';
import type { FragmentHost } from './fragment-host';
import type { Flavor } from './stage';

interface Parts {
  createHost(flavor: Flavor, activity: Activity): FragmentHost;
}

export const fragments = new GroupParts<Parts>('fragment');
