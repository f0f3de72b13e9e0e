export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

/** The value a quarter of the way up. Noise only ever adds time, so a low quantile survives it. */
export function lowerQuartile(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 4)];
}

/** The middle value, or the lower of the two. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
}

/** The items, begun at another one on each turn, so that none always runs first. */
export function rotated<T>(items: readonly T[], turn: number): T[] {
  return items.map((_, index) => items[(index + turn) % items.length]);
}
