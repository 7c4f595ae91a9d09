import { useEffect, useReducer, useRef } from 'preact/hooks';

/** Nobody reads text faster than this, and the time is better spent on the phone. */
const READING_MILLIS = 150;

/** Follows a value, but keeps each for at least `millis`. It always ends on the last. */
export function usePaced<Value>(value: Value, millis = READING_MILLIS): Value {
  const kept = useRef({ value, since: -Infinity });
  const [, wake] = useReducer((wakes: number, _: void) => wakes + 1, 0);
  const now = performance.now();
  const wait = kept.current.since + millis - now;
  if (value !== kept.current.value && wait <= 0) kept.current = { value, since: now };

  useEffect(() => {
    if (value === kept.current.value) return;
    const timer = setTimeout(() => wake(), wait);
    return () => clearTimeout(timer);
  });
  return kept.current.value;
}
