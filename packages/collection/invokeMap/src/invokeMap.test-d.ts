import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { invokeMap } from './invokeMap.js';

declare const users: readonly User[];
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(invokeMap(scores, 'toFixed', 1)).toEqualTypeOf<string[]>();
expectTypeOf(invokeMap(users, 'home.city.trim')).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(
  invokeMap(users, function () {
    return this.age;
  }),
).toEqualTypeOf<number[]>();
