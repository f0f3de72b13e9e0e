import { expectTypeOf } from 'vitest';
import { xorBy } from './xorBy.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const maybeUsers: User[] | undefined;
declare const ids: readonly number[];

expectTypeOf(xorBy([2.5], ids, Math.floor)).toEqualTypeOf<number[]>();
expectTypeOf(xorBy(users, maybeUsers, (user) => user.id)).toEqualTypeOf<User[]>();
expectTypeOf(xorBy(users, users, 'id')).toEqualTypeOf<User[]>();

// @ts-expect-error Users have no age.
xorBy(users, users, (user) => user.age);
