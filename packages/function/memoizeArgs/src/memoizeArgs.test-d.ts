import { expectTypeOf } from 'vitest';
import { memoizeArgs } from './memoizeArgs.js';

const wrap = memoizeArgs(<T>(value: T, count: number) => Array<T>(count).fill(value), { maxSize: 5 });
expectTypeOf(wrap(true as boolean, 1)).toEqualTypeOf<boolean[]>();
wrap.clear();

// @ts-expect-error The count is needed.
wrap('a');
