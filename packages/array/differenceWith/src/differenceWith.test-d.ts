import { expectTypeOf } from 'vitest';
import { differenceWith } from './differenceWith.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const ids: readonly number[];

expectTypeOf(differenceWith(users, ids, (user, id) => user.id === id)).toEqualTypeOf<User[]>();
expectTypeOf(differenceWith(ids, ids)).toEqualTypeOf<number[]>();

// @ts-expect-error The item comes first.
differenceWith(users, ids, (id: number, user: User) => user.id === id);
