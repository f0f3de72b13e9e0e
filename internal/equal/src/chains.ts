import { hasOwn, isObjectLike } from '@dashlet/tag';

const CHAIN_SOURCE = /* @__PURE__ */ Symbol.for('dashlet.chain.source');

/** Whether a value is a chain, of lodash or of dashlet, which is equal to its result. */
export function isChain(value: unknown): value is { value(): unknown } {
  return (
    isObjectLike(value) &&
    value.constructor !== Object &&
    (hasOwn(value, '__wrapped__') || hasOwn(value, CHAIN_SOURCE)) &&
    typeof (value as { value?: unknown }).value === 'function'
  );
}

/** A chain's result, or the value itself. */
export function unwrap(value: unknown): unknown {
  return isChain(value) ? value.value() : value;
}
