export type WalkPath = (string | number)[];

/** The way to a value, as a list that runs back to the root. The root's own is `undefined`. */
export interface Trail {
  key: string | number;
  length: number;
  outer: Trail | undefined;
}

/** A copy of a longer path for every visit would make the time grow with the square of the depth. */
const LONGEST_COPIED = 500;

function writeOut(path: WalkPath, trail: Trail | undefined): WalkPath {
  for (let step = trail; step; step = step.outer) path[step.length - 1] = step.key;
  return path;
}

/** An array that is written out only when more than its length or its last key is asked for. */
function pathOnDemand(trail: Trail): WalkPath {
  let isWritten = false;
  function written(path: WalkPath): WalkPath {
    if (!isWritten) writeOut(Object.assign(path, { length: trail.length }), trail);
    isWritten = true;
    return path;
  }
  return new Proxy<WalkPath>([], {
    get(path, key) {
      if (!isWritten && key === 'length') return trail.length;
      return !isWritten && key === `${trail.length - 1}` ? trail.key : Reflect.get(written(path), key);
    },
    // An assignment goes through the last two of these.
    has: (path, key) => Reflect.has(written(path), key),
    ownKeys: (path) => Reflect.ownKeys(written(path)),
    deleteProperty: (path, key) => Reflect.deleteProperty(written(path), key),
    preventExtensions: (path) => Reflect.preventExtensions(written(path)),
    getOwnPropertyDescriptor: (path, key) => Reflect.getOwnPropertyDescriptor(written(path), key),
    defineProperty: (path, key, property) => Reflect.defineProperty(written(path), key, property),
  });
}

/** The keys of a trail, in an array that is the visitor's to keep or change. */
export function toPath(trail: Trail): WalkPath {
  // oxlint-disable-next-line no-new-array -- it is filled from the end, so it needs its length first
  return trail.length > LONGEST_COPIED ? pathOnDemand(trail) : writeOut(new Array(trail.length), trail);
}
