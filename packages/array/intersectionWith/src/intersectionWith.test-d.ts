import { expectTypeOf } from 'vitest';
import { intersectionWith } from './intersectionWith.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const ids: readonly number[];

expectTypeOf(intersectionWith(users, users, (a, b) => a.name === b.name)).toEqualTypeOf<User[]>();
expectTypeOf(intersectionWith(users, [{ id: 1 }], (a, b) => a.id === b.id)).toEqualTypeOf<User[]>();
expectTypeOf(intersectionWith(users, ids, (user, id) => user.id === id)).toEqualTypeOf<User[]>();
expectTypeOf(intersectionWith(users, ids, (user: User, id: number) => user.id === id)).toEqualTypeOf<
  User[]
>();
