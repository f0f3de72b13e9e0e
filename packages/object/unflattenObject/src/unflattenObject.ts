import { emptyBranch, isBranch, type Branch } from '@dashlet/branch';
import { refuse } from '@dashlet/check';
import { hasOwn, parsePath, addKey } from '@dashlet/path';

/** One short path must not be able to make an array that takes minutes to loop over. */
const HIGHEST_SPARSE_INDEX = 100_000;

const BRACKETED_INDEX = /\[(0|[1-9]\d*)]/g;

/** The keys that `get` reads in a path. An index in brackets, which asks for an array, is given as a number. */
function stepsOf(path: string): (string | number)[] {
  const keys = parsePath(path);
  if (keys.length === 0) return [path];
  if (!path.includes('[')) return keys;
  // The parser does not say how a key was written, but a sign that is put in the brackets shows up in its key.
  const signed = parsePath(path.replace(BRACKETED_INDEX, '[-$1]'));
  return keys.map((key, index) => (signed[index] === `-${key}` ? Number(key) : key));
}

function copyOf(branch: Branch): Branch {
  return Array.isArray(branch) ? (Array.from(branch) as unknown as Branch) : { ...branch };
}

/**
 * Builds nested data from a flat object whose keys are paths. It undoes `flattenObject`.
 *
 * An index in brackets makes an array, and any other key an object: `a[0]` and `a.0` differ. A path may add to an array
 * or object that an earlier one gave, which is then copied. Paths that would overwrite each other are refused with a
 * TypeError, and an index above both 100,000 and the number of paths with a RangeError.
 *
 * @param flat A plain object of paths and values. `__proto__` and `constructor` are keys like any other.
 * @returns The nested data: an array if the paths begin with an index, and otherwise an object.
 * @see flattenObject, zipObjectDeep, setPath
 * @keywords expand dot notation, flat keys to nested object, form fields to object, unflatten
 * @example
 * unflattenObject({ 'a[0].b': 1, '["x.y"]': 2 }); // => { a: [{ b: 1 }], 'x.y': 2 }
 * unflattenObject({ 'byId.7': 'Ada' }); // => { byId: { 7: 'Ada' } }
 * unflattenObject({ 'a[4000000000]': 1 }); // throws RangeError
 */
export function unflattenObject<Result extends object = Record<string, unknown>>(flat: object): Result;
export function unflattenObject(flat: object): unknown {
  if (!isBranch(flat) || Array.isArray(flat)) refuse('flat', 'a plain object', flat);
  const paths = Object.keys(flat);
  const highestIndex = Math.max(HIGHEST_SPARSE_INDEX, paths.length);
  /** The branches that came from `flat`, or lie within one that did, and so must be copied before they are written to. */
  const given = new Set<unknown>();
  const top = emptyBranch(flat);

  function place(path: string, value: unknown): void {
    let owner = top;
    let key: string | number = 'root';
    for (const step of stepsOf(path)) {
      if (typeof step === 'number' && step > highestIndex) {
        refuse(`each index of ${JSON.stringify(path)}`, `at most ${highestIndex}`, step, RangeError);
      }
      let next: unknown = owner[key];
      if (!hasOwn(owner, key)) addKey(owner, key, (next = typeof step === 'number' ? [] : {}));
      else if (!isBranch(next) || (Array.isArray(next) && typeof step !== 'number')) refuseClash(path);
      else if (given.has(next)) {
        for (const child of Object.values(next)) given.add(child);
        addKey(owner, key, (next = copyOf(next)));
      }
      owner = next as Branch;
      key = step;
    }
    if (hasOwn(owner, key)) refuseClash(path);
    if (typeof value === 'object') given.add(value);
    addKey(owner, key, value);
  }

  for (const path of paths) place(path, flat[path]);
  return paths.length > 0 ? top.root : {};
}

function refuseClash(path: string): never {
  throw new TypeError(`The path ${JSON.stringify(path)} clashes with an earlier one in flat`);
}
