type Labelled = { [Symbol.toStringTag]?: unknown } | null | undefined;

/** Whether the nearest `Symbol.toStringTag` is an ordinary writable property. No built-in's is. */
function hasWritableLabel(value: unknown): boolean {
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    const label = Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag);
    if (label) return label.writable === true;
  }
  return false;
}

function nameUnderLabel(value: unknown): string {
  if (Array.isArray(value)) return 'Array';
  if (typeof value === 'function') return 'Function';
  for (const Kind of [Boolean, Number, String, Date]) {
    try {
      (Kind.prototype.valueOf as () => unknown).call(value);
      return Kind.name;
    } catch {
      // `valueOf` refuses every other kind of object, so try the next.
    }
  }
  if (value instanceof RegExp) return 'RegExp';
  return value instanceof Error ? 'Error' : 'Object';
}

/**
 * Whether an object's class names itself `label`, as Map, Set, Symbol and the other built-ins since ES2015 do.
 * For those it answers as `tagOf` does, in less time and fewer bytes.
 */
export function hasLabel(value: unknown, label: string): boolean {
  return (
    typeof value === 'object' &&
    (value as Labelled)?.[Symbol.toStringTag] === label &&
    !hasWritableLabel(value)
  );
}

/**
 * The value's class string, such as `'[object Date]'`. A `Symbol.toStringTag` that was simply assigned is data,
 * not a type, so it is looked through.
 */
export function tagOf(value: unknown): string {
  return typeof (value as Labelled)?.[Symbol.toStringTag] === 'string' && hasWritableLabel(value)
    ? `[object ${nameUnderLabel(value)}]`
    : Object.prototype.toString.call(value);
}

/** The name in a value's `tagOf`, such as `'Date'`. It builds no text for the commonest kinds. */
export function kindOf(value: unknown): string {
  const label = (value as Labelled)?.[Symbol.toStringTag];
  if (typeof label === 'string') {
    const { constructor } = value as object;
    return constructor === Map || constructor === Set || !hasWritableLabel(value)
      ? label
      : nameUnderLabel(value);
  }
  const tag = Object.prototype.toString.call(value);
  return tag === '[object Object]' ? 'Object' : tag === '[object Date]' ? 'Date' : tag.slice(8, -1);
}
