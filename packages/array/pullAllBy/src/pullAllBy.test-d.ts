import { expectTypeOf } from 'vitest';
import { pullAllBy } from './pullAllBy.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const maybeUsers: User[] | undefined;

expectTypeOf(pullAllBy([...users], [{ id: 1 }], (item) => item.id)).toEqualTypeOf<User[]>();
expectTypeOf(pullAllBy(maybeUsers, users, 'id')).toEqualTypeOf<User[] | undefined>();
