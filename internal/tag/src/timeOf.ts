/** `Number(date)`. It calls `valueOf` itself, since the engine takes longer to find that than to copy the date. */
export function timeOf(date: Date): number {
  const isUsual =
    date[Symbol.toPrimitive] === Date.prototype[Symbol.toPrimitive] &&
    date.valueOf === Date.prototype.valueOf;
  return Number(isUsual ? date.valueOf() : date);
}
