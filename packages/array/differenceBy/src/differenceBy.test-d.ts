import { expectTypeOf } from 'vitest';
import { differenceBy } from './differenceBy.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const ids: readonly number[];

expectTypeOf(differenceBy(users, [{ id: 1 }], 'id')).toEqualTypeOf<User[]>();
expectTypeOf(differenceBy(users, [{ id: 1 }], (item) => item.id)).toEqualTypeOf<User[]>();
expectTypeOf(differenceBy<User>(users, users, (user) => user.name)).toEqualTypeOf<User[]>();
expectTypeOf(differenceBy(ids, ids)).toEqualTypeOf<number[]>();

// @ts-expect-error Only the first list has names.
differenceBy(users, [{ id: 1 }], (item) => item.name);
