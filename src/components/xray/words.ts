const NUMBERS = new Intl.NumberFormat('en');

export function figure(count: number): string {
  return NUMBERS.format(count);
}

/** "1 view", "1,000 views". */
export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function seconds(millis: number): string {
  return `${(millis / 1000).toFixed(2)} s`;
}
