import { expectTypeOf } from 'vitest';
import { uniqWith } from './uniqWith.js';

type User = { id: number; name: string };
declare const users: readonly User[];

expectTypeOf(uniqWith(users, (a, b) => a.id === b.id)).toEqualTypeOf<User[]>();

// @ts-expect-error The comparator must take the items.
uniqWith(users, (a: string, b: string) => a === b);
