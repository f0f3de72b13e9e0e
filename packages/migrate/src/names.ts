/** The whole libraries that have a stand-in, each with the releases that behave as the stand-in does. */
export const LIBRARIES: ReadonlyMap<string, string> = new Map([
  ['lodash', '^4'],
  ['lodash-es', '^4'],
  ['underscore', '^1.8'],
]);

/** Whether a name is that of a whole library or of a per-method package. */
export function isOriginal(name: string): boolean {
  return name.startsWith('lodash.') || LIBRARIES.has(name);
}

/** The name of the dashlet package that would take an original's place. */
export function replacementOf(name: string): string {
  return LIBRARIES.has(name) ? `dashlet-${name}` : name.replace(/^lodash/, 'dashlet');
}

export function isReplacement(name: string): boolean {
  return (
    name.startsWith('dashlet.') ||
    (name.startsWith('dashlet-') && LIBRARIES.has(name.slice('dashlet-'.length)))
  );
}

/** Splits `name@rest`, where the name may have a scope. */
export function splitAtVersion(descriptor: string): [name: string, rest: string] {
  const at = descriptor.indexOf('@', 1);
  return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}

/** The package and the range that a dependency asks for, seen through an `npm:` alias. */
export function targetOf(key: string, spec: string): [name: string, range: string] {
  if (!spec.startsWith('npm:')) return [key, spec];
  const target = spec.slice('npm:'.length);
  // Yarn also writes a plain range as `npm:^1.0.0`.
  const isAlias = /^.[^@]*@/.test(target) || isOriginal(target) || isReplacement(target);
  return isAlias ? splitAtVersion(target) : [key, target];
}
