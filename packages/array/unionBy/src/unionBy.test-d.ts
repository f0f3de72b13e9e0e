import { expectTypeOf } from 'vitest';
import { unionBy } from './unionBy.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const maybeUsers: User[] | undefined;
declare const ids: readonly number[];

expectTypeOf(unionBy(users, maybeUsers, 'id')).toEqualTypeOf<User[]>();
expectTypeOf(unionBy(users, users, users, (user) => user.id)).toEqualTypeOf<User[]>();
expectTypeOf(unionBy(...[users, users], 'id')).toEqualTypeOf<User[]>();
expectTypeOf(unionBy(ids, ids)).toEqualTypeOf<number[]>();

// @ts-expect-error Users have no age.
unionBy(users, users, (user) => user.age);
