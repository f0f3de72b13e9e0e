import { changeKey, isInheritedLink } from '@dashlet/path';
import { customizerIn, sourcesIn } from './sources.js';
import type { AssignCustomizer, Properties } from './types.js';

/** Copies the listed properties of one source to `target`, and returns `target`. */
export function copyKeys<T extends object>(target: T, source: unknown, keys: readonly string[]): T {
  for (const key of keys) changeKey(target, key, (source as Properties)[key]);
  return target;
}

/** Copies each source among `args` to `object`, boxed if it is a primitive, and returns that. */
export function assignSources(
  object: unknown,
  args: readonly unknown[],
  listKeys: (source: unknown) => string[],
): object {
  const target: object = Object(object);
  for (const source of sourcesIn(args)) copyKeys(target, source, listKeys(source));
  return target;
}

/** `assignSources`, for arguments that may end in a customizer. */
export function assignSourcesWith(
  object: unknown,
  args: readonly unknown[],
  listKeys: (source: unknown) => string[],
): object {
  const customizer = customizerIn(args) as AssignCustomizer | undefined;
  if (!customizer) return assignSources(object, args, listKeys);
  const target: Properties = Object(object);
  for (const source of sourcesIn(args, customizer) as Properties[]) {
    for (const key of listKeys(source)) {
      // A customizer may well change the value it is given, so it is never handed a class or prototype.
      const current = isInheritedLink(target, key) ? undefined : target[key];
      const chosen = customizer(current, source[key], key, target, source);
      changeKey(target, key, chosen === undefined ? source[key] : chosen);
    }
  }
  return target;
}
