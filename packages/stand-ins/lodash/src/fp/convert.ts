import type { AnyFunction } from '@dashlet/call';
import { convertMethod, type Settings } from './convertMethod.js';
import { ALIASES, ARITIES, BASES } from './facts.js';

type Options = Partial<Settings> | null | undefined;
type Members = Record<string, unknown>;
type Converted = AnyFunction & { convert?: unknown; placeholder?: unknown };

const DEFAULTS: Settings = { cap: true, curry: true, fixed: true, immutable: true, rearg: true };

/** The placeholder of the methods that are converted one by one. A converted library is its own. */
export const placeholder: object = {};

function withOptions(settings: Settings, options: Options): Settings {
  return { ...settings, ...options };
}

function convertOne(name: string, plain: Converted, settings: Settings, marker: unknown): Converted {
  const realName = ALIASES.get(name) ?? name;
  const converted: Converted = convertMethod(realName, plain, settings, marker);
  converted.convert = (options: Options) => convertOne(name, plain, withOptions(settings, options), marker);
  if (converted !== plain) converted.placeholder = marker;
  // `partial` and its kin look for their own placeholder among the arguments that they are handed.
  if ('placeholder' in plain) plain.placeholder = marker;
  return converted;
}

/** Converts the methods of an object in place, and adds the names that only lodash/fp has. */
function convertAll(library: Members, settings: Settings): Members {
  const plain = { ...library };
  const { mixin, runInContext } = plain as Record<string, AnyFunction>;
  if (runInContext) plain.runInContext = (context: unknown) => convertAll(runInContext(context), settings);
  if (mixin) plain.mixin = mixinFor(library, mixin);

  const converted: Members = {};
  for (const name of new Set([...Object.keys(plain), ...ARITIES.keys()])) {
    const method = plain[BASES.get(name) ?? name];
    if (typeof method !== 'function' || method === (library as unknown)) continue;
    converted[name] = convertOne(name, method as AnyFunction, settings, library);
  }
  converted.placeholder = library;
  for (const [alias, name] of ALIASES) if (name in converted) converted[alias] = converted[name];
  converted.convert = (options: Options) =>
    convertAll(runInContext ? runInContext() : { ...plain }, withOptions(settings, options));
  // Last, since the wrappers' steps are made again for a new `iteratee`.
  const { iteratee, ...others } = converted;
  return Object.assign(library, others, iteratee && { iteratee });
}

/** The `mixin` of a converted library, which takes the source alone. */
function mixinFor(library: Members, mixin: AnyFunction): AnyFunction {
  return function (this: unknown, source: unknown) {
    return mixin(this ?? library, Object(source), {});
  };
}

/** Gives the lodash/fp form of one method, or of all those of a library. */
export function convert(name: string, method: AnyFunction, options?: Options): AnyFunction;
export function convert(library: object, options?: Options): object;
export function convert(first: unknown, second?: unknown, options?: Options): unknown {
  if (Object(first) === first) return convertAll(first as Members, withOptions(DEFAULTS, second as Options));
  if (second == null) throw new TypeError('Expected a library, or a name and a function');
  const converted = convertOne(
    first as string,
    second as AnyFunction,
    withOptions(DEFAULTS, options),
    placeholder,
  );
  converted.placeholder = placeholder;
  return converted;
}
