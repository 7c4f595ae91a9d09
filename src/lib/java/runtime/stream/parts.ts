import { GroupParts } from '../core/class-groups';
import type * as sources from './sources';

export const streams = new GroupParts<typeof sources>('stream');
