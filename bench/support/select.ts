/** Throws if a name from the command line is not among the known ones. */
export function assertKnown(names: readonly string[], known: readonly string[], kind: string): void {
  const unknown = names.filter((name) => !known.includes(name));
  if (unknown.length === 0) return;
  throw new Error(
    `No ${kind} is named ${unknown.join(' or ')}. Choose from: ${[...new Set(known)].sort().join(' ')}`,
  );
}
