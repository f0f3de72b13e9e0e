// The facts in the shape of `lodash/fp/_mapping`, which linters read.
import {
  ALIASES,
  ARITIES,
  BASES,
  CALLBACK_ARGUMENTS,
  MUTATIONS,
  ORDERS,
  SPREADS,
  USUAL_ORDERS,
  VARIADIC,
} from './facts.js';

/** A table as an object. A name is left out if `convert` gives nothing for it. */
function toObject<Value>(
  table: Iterable<readonly [string, Value]>,
  convert: (value: Value) => unknown,
): Record<string, unknown> {
  return Object.fromEntries(
    Array.from(table, ([name, value]) => [name, convert(value)]).filter(([, value]) => value),
  );
}

function namesByValue(table: Map<string, PropertyKey>): Record<string, string[]> {
  const groups: Record<PropertyKey, string[]> = {};
  for (const [name, value] of table) (groups[value] ??= []).push(name);
  return groups;
}

function flags(names: readonly string[]): Record<string, boolean> {
  return Object.fromEntries(names.map((name) => [name, true]));
}

export const mapping: object = {
  aliasToReal: Object.fromEntries(ALIASES),
  aryMethod: namesByValue(ARITIES),
  aryRearg: USUAL_ORDERS,
  iterateeAry: toObject(CALLBACK_ARGUMENTS, (places) => places.length),
  iterateeRearg: toObject(CALLBACK_ARGUMENTS, (places) => places[0] > 0 && places),
  methodRearg: toObject(ORDERS, (order) => order.length > 0 && order),
  methodSpread: toObject(SPREADS, (start) => ({ start })),
  mutate: toObject(Object.entries(namesByValue(MUTATIONS)), flags),
  realToAlias: namesByValue(ALIASES),
  remap: Object.fromEntries(BASES),
  skipFixed: flags(VARIADIC),
  skipRearg: toObject(ORDERS, (order) => order.length === 0),
};
