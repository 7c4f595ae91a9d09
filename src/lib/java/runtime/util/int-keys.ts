// Map's commonest methods, as compiled code calls them when the key is an int. Boxing it would cost more than the lookup.
import type { Reference } from '../core/values';
import { Integer } from '../lang/integer';
import { HashMap } from './hash-map';
import type { JavaMap } from './map';

/** Any other map may look at the box, and a subclass may override the method. */
function isPlain(map: JavaMap): map is JavaMap & HashMap {
  return map.constructor === HashMap;
}

export const byIntKey = {
  containsKey(map: JavaMap, key: number): boolean {
    return isPlain(map) ? map.findIntEntry(key) !== null : map.containsKey(Integer.valueOf(key));
  },

  get(map: JavaMap, key: number): Reference {
    return isPlain(map) ? (map.findIntEntry(key)?.value ?? null) : map.get(Integer.valueOf(key));
  },

  getOrDefault(map: JavaMap, key: number, defaultValue: Reference): Reference {
    if (!isPlain(map)) return map.getOrDefault(Integer.valueOf(key), defaultValue);
    const entry = map.findIntEntry(key);
    return entry ? entry.value : defaultValue;
  },

  put(map: JavaMap, key: number, value: Reference): Reference {
    const entry = isPlain(map) && map.findIntEntry(key);
    return entry ? entry.setValue(value) : map.put(Integer.valueOf(key), value);
  },
};
