// All that compiled code can reach, beside the library's classes.
import type { Machine } from './machine';

export function supportFor({ stack, fuel }: Machine): object {
  return { stack, fuel };
}
