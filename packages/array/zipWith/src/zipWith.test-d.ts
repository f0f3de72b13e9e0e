import { expectTypeOf } from 'vitest';
import { zipWith } from './zipWith.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const ids: readonly number[];

expectTypeOf(zipWith(ids, users, (id, user) => user.name + id)).toEqualTypeOf<string[]>();
expectTypeOf(zipWith(ids, users, ['a'], (id, user, text) => text.length + id > user.id)).toEqualTypeOf<
  boolean[]
>();
expectTypeOf(zipWith(...[ids].slice(), Math.max)).toEqualTypeOf<number[]>();
