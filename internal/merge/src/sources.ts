import { isCallbackCall } from '@dashlet/collection';
import type { MergeCustomizer } from './types.js';

/** The customizer at the end of a `…With` method's arguments. A function that stands alone is a source. */
export function customizerIn(args: readonly unknown[]): MergeCustomizer | undefined {
  const last = args[args.length - 1];
  return args.length > 1 && typeof last === 'function' ? (last as MergeCustomizer) : undefined;
}

/** The sources among the arguments after the target. In `list.reduce(method)`, the index and the list are not. */
export function sourcesIn(args: readonly unknown[], customizer?: unknown): readonly unknown[] {
  if (args.length > 2 && isCallbackCall(args[0], args[1], args[2])) return [args[0]];
  return customizer ? args.slice(0, -1) : args;
}
