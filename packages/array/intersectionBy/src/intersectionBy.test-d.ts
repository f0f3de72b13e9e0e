import { expectTypeOf } from 'vitest';
import { intersectionBy } from './intersectionBy.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const ids: readonly number[];

expectTypeOf(intersectionBy(users, [{ id: 1 }], (item) => item.id)).toEqualTypeOf<User[]>();
expectTypeOf(intersectionBy(...[users, users].slice(), 'id')).toEqualTypeOf<User[]>();
expectTypeOf(intersectionBy(ids, ids)).toEqualTypeOf<number[]>();
