import { expectTypeOf } from 'vitest';
import { mapKeysDeep } from './mapKeysDeep.js';

expectTypeOf(mapKeysDeep([{ a: { b: new Date() } }], (_, key) => key.trim())).toEqualTypeOf<
  { [key: string]: { [key: string]: Date } }[]
>();

// @ts-expect-error The function must give a key.
mapKeysDeep({}, () => {});
