import { expectTypeOf } from 'vitest';
import { xorWith } from './xorWith.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const maybeUsers: User[] | undefined;

expectTypeOf(xorWith(users, maybeUsers, (a, b) => a.id === b.id)).toEqualTypeOf<User[]>();
