import { expectTypeOf } from 'vitest';
import { unionWith } from './unionWith.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const maybeUsers: User[] | undefined;
declare const ids: readonly number[];

expectTypeOf(unionWith(users, maybeUsers, (a, b) => a.id === b.id)).toEqualTypeOf<User[]>();
expectTypeOf(unionWith(ids, ids)).toEqualTypeOf<number[]>();
