/** Asking the system is slow, and the engine asks often. */
const MILLIS_BETWEEN_READINGS = 2;

let reading = { at: -Infinity, millis: 0 };

/** Unlike the time of day, this does not run on while a busy machine keeps us waiting. */
export function processorMillis(): number {
  const now = performance.now();
  if (now - reading.at >= MILLIS_BETWEEN_READINGS) {
    const { user, system } = process.cpuUsage();
    reading = { at: now, millis: (user + system) / 1000 };
  }
  return reading.millis;
}
