// Modules run in strict mode, where a refused assignment throws. lodash's are in sloppy mode, where it does nothing.
import { defineKey } from './define.js';
import { isNative } from './native.js';
import { holderOf, ownValue } from './own.js';

/**
 * Whether an error says only that a proxy's trap returned nothing. Each engine has its own words for that, so it is
 * asked for a sample. `Reflect.set` would need none of this, but takes four times as long as an assignment.
 */
function isFromSilentTrap(error: unknown, key: PropertyKey): boolean {
  return ['set', 'defineProperty'].some((trap) => {
    try {
      new Proxy(Object.create(null), { [trap]: () => false })[key] = 0;
      return false;
    } catch (sample) {
      return (sample as Error).message === (error as Error | undefined)?.message;
    }
  });
}

/** Deals with an assignment that threw. Only the errors that sloppy mode has too are thrown again. */
export function settleRefusal(object: object, key: PropertyKey, value: unknown, error: unknown): void {
  const holder = holderOf(object, key);
  const { set, writable } = holder ? Object.getOwnPropertyDescriptor(holder, key)! : { writable: true };
  if (writable === false && Object.isFrozen(holder) && isNative(ownValue(holder!, 'constructor'))) {
    // Freezing `Object.prototype` is meant to protect it, not to ban keys such as `valueOf` from all data.
    defineKey(object, key, value);
  } else if (!isFromSilentTrap(error, key)) {
    if (set || (writable && Object.isExtensible(object))) throw error;
    // The object's own rules may have refused. If it was a trap that threw instead, it throws again here.
    Reflect.set(Object(object), key, value);
  }
}
