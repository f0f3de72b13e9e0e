import type { MapCacheConstructor, MemoizedFunction } from 'lodash';
import { expectTypeOf } from 'vitest';
import { memoize } from './memoize.js';

const label = memoize(
  (id: number, unit: string) => id + unit,
  (id, unit) => id.toFixed() + unit.trim(),
);
expectTypeOf(label(1, 'm')).toEqualTypeOf<string>();
expectTypeOf(label.cache.get(1)).toBeAny();
label.cache.clear?.();
label.cache = new Map<string, string>();
memoize.Cache = WeakMap;

// @ts-expect-error The key is made from the function's own arguments.
memoize(Math.abs, (id: string) => id);

export const Cache: MapCacheConstructor = memoize.Cache;
export const cached = <F extends (id: number) => unknown>(fn: F): F & MemoizedFunction => memoize(fn);
