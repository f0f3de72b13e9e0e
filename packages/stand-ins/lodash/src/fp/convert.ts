import type { AnyFunction } from '@dashlet/call';
import { settleLibrary } from '@dashlet/chain';
import { writeKey } from '@dashlet/path';
import type { Members } from '../library.js';
import { convertMethod, isOn, type Options } from './convertMethod.js';
import { ALIASES, ARITIES, BASES } from './facts.js';
import { fusePipelines, type Whole } from './pipelines.js';

type Method = AnyFunction & { convert?: unknown; placeholder?: unknown };

/** The placeholder of the methods that are converted one by one. A converted library is its own. */
export const placeholder: object = {};

function convertOne(name: string, plain: Method, options: Options, marker: unknown): Method {
  const converted: Method = convertMethod(ALIASES.get(name) ?? name, plain, options, marker);
  converted.convert = (more?: Options) => convertOne(name, plain, { ...options, ...more }, marker);
  if (converted !== plain) converted.placeholder = marker;
  // `partial` and its kin look for their own placeholder among the arguments that they are handed.
  if ('placeholder' in plain) plain.placeholder = marker;
  return converted;
}

/** The options under which a method takes its callback alone and then waits for the list. */
const USUAL = ['cap', 'curry', 'fixed', 'rearg'] as const;

/** Whether a library is all of `_`, and not some of its methods. */
function isWhole(library: Members): library is Whole {
  return typeof library === 'function' && 'runInContext' in library;
}

/** Converts the methods of an object in place, and adds the names that only lodash/fp has. */
function convertAll(library: Members, options: Options): Members {
  const original = { ...library };
  const { iteratee, mixin, runInContext } = original as Record<string, AnyFunction | undefined>;
  // This caps the callbacks of wrappers, and of methods whose data stays first. The others are faster without it.
  if (iteratee) library.iteratee = convertOne('iteratee', iteratee, options, library);
  const plain: Members = {
    ...(isOn(options, 'rearg') ? original : library),
    iteratee,
    runInContext: runInContext && ((context: unknown) => convertAll(runInContext(context), options)),
    mixin: mixin && ((source: unknown) => mixin(library, Object(source), {})),
  };

  for (const name of new Set([...Object.keys(plain), ...ARITIES.keys()])) {
    const method = plain[BASES.get(name) ?? name];
    if (typeof method !== 'function' || method === (library as unknown)) continue;
    writeKey(library, name, convertOne(name, method as AnyFunction, options, library));
  }
  if (isWhole(library) && USUAL.every((name) => isOn(options, name))) fusePipelines(library, original);
  library.placeholder = library;
  library.convert = (more?: Options) =>
    convertAll(runInContext?.() ?? { ...original }, { ...options, ...more });
  for (const [alias, name] of ALIASES) if (name in library) library[alias] = library[name];
  return settleLibrary(library);
}

/** Gives the lodash/fp form of one method, or of all those of a library. */
export function convert(name: string, method: AnyFunction, options?: Options): AnyFunction;
export function convert(library: object, options?: Options): object;
export function convert(first: unknown, second?: object, options?: Options): unknown {
  if (Object(first) === first) return convertAll(first as Members, { ...second });
  if (second == null) throw new TypeError('Expected a library, or a name and a function');
  return Object.assign(convertOne(first as string, second as AnyFunction, { ...options }, placeholder), {
    placeholder,
  });
}
