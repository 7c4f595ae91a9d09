export function median(values: number[]) {
  const sorted = values.toSorted((first, second) => first - second);
  return sorted[Math.floor(sorted.length / 2)];
}

export function millis(time: number) {
  return `${time.toFixed(time < 10 ? 2 : 1)} ms`;
}

export function megabytes(bytes: number) {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** A row for `console.table`. A miss does not fail the run, since a busy computer can cause one. */
export function comparison(time: number, baseline: number, mostRatio: number) {
  const ratio = time / baseline;
  return {
    time: millis(time),
    beside: millis(baseline),
    ratio: Number(ratio.toFixed(2)),
    target: mostRatio,
    verdict: ratio <= mostRatio ? 'met' : 'MISSED',
  };
}
