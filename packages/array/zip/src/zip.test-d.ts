import { expectTypeOf } from 'vitest';
import { zip } from './zip.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const maybeUsers: User[] | undefined;
declare const ids: readonly number[];

expectTypeOf(zip(ids, users)).toEqualTypeOf<[number | undefined, User | undefined][]>();
expectTypeOf(zip(ids, ids, ids, ['a'])).toEqualTypeOf<
  [number | undefined, number | undefined, number | undefined, string | undefined][]
>();
expectTypeOf(zip(...[ids].slice())).toEqualTypeOf<(number | undefined)[][]>();
expectTypeOf(zip(users, maybeUsers)).toEqualTypeOf<(User | undefined)[][]>();
