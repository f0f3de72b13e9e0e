import { types } from 'node:util';
import { isDraft } from 'immer';
import { $mobx, isObservableMap, isObservableSet } from 'mobx';
import { isReactive } from 'vue';

/** Numbers the objects that were passed in, so that a snapshot shows where they reappear. */
export type Identities = Map<object, number>;

function primitiveText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

/** A framework's Map or Set, which shows its content only through its methods. Its own fields are bookkeeping. */
function isManaged(value: any): boolean {
  if (isObservableMap(value) || isObservableSet(value)) return Object.hasOwn(value, $mobx);
  return (value instanceof Map || value instanceof Set) && (isReactive(value) || isDraft(value));
}

/** Either library can write over a framework's private fields, after which the object cannot be read. */
function orBroken(read: () => unknown[]): unknown[] {
  try {
    return read();
  } catch {
    return ['broken'];
  }
}

/** What an object holds outside its properties. */
function slotsOf(value: any): unknown[] {
  if (Array.isArray(value)) return [value.length];
  if (Object.getPrototypeOf(value) === Object.prototype)
    return types.isArgumentsObject(value) ? ['arguments'] : [];
  if (isManaged(value)) return orBroken(() => [...value.entries()].flat());
  if (types.isMap(value)) return [...Map.prototype.entries.call(value)].flat();
  if (types.isSet(value)) return [...Set.prototype.values.call(value)];
  if (types.isDate(value)) return [Date.prototype.getTime.call(value)];
  if (types.isRegExp(value)) return [value.source, value.flags];
  if (types.isBoxedPrimitive(value)) return [Object.getPrototypeOf(value).valueOf.call(value)];
  if (types.isAnyArrayBuffer(value)) return [...new Uint8Array(value)];
  if (types.isDataView(value)) return [value.buffer, value.byteOffset, value.byteLength];
  return types.isArgumentsObject(value) ? ['arguments'] : [];
}

/**
 * Writes out everything observable about a value: prototypes, key order, holes, -0, shared and circular
 * references, and which objects are the inputs themselves. With `learn`, the objects it meets become inputs.
 */
export function snapshot(root: unknown, inputs: Identities, learn = false): string {
  const seen: Identities = new Map();

  function prototypeText(value: object): string {
    const prototype = Object.getPrototypeOf(value);
    if (prototype === Object.prototype) return 'Object';
    if (prototype === Array.prototype) return 'Array';
    if (prototype === null || !Object.hasOwn(prototype, 'constructor')) return `(${write(prototype)})`;
    const isLocal = prototype instanceof Object;
    return `${isLocal ? '' : 'foreign '}${prototype.constructor?.name}`;
  }

  function propertyTexts(value: object): string[] {
    const hasHiddenState = typeof value === 'function' || types.isNativeError(value);
    const texts: string[] = [];
    for (const key of isManaged(value) ? [] : Reflect.ownKeys(value)) {
      if (key === $mobx) continue;
      if (key === 'length' && Array.isArray(value)) continue;
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      if (hasHiddenState && !property.enumerable && key !== 'message') continue;
      // A framework's proxy may describe a property as an accessor, or with a value that reading does not give.
      const content = types.isProxy(value)
        ? write(orBroken(() => [value[key]])[0])
        : 'value' in property
          ? write(property.value)
          : 'accessor';
      texts.push(`${property.enumerable ? '' : '~'}${primitiveText(key)}: ${content}`);
    }
    return texts;
  }

  function write(value: any): string {
    if (Object(value) !== value) return primitiveText(value);
    if (value === globalThis) return 'globalThis';
    if (seen.has(value)) return `@${seen.get(value)}`;
    seen.set(value, seen.size);
    if (learn && !inputs.has(value)) inputs.set(value, inputs.size);
    const label = inputs.has(value) ? `input${inputs.get(value)} ` : '';
    if (typeof value === 'function' && label === '') return 'function';
    if (types.isPromise(value)) return `${label}Promise`;
    return `${label}${prototypeText(value)}{${[...slotsOf(value).map(write), ...propertyTexts(value)].join(', ')}}`;
  }

  return write(root);
}
