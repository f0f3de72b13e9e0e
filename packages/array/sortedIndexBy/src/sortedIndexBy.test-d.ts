import { expectTypeOf } from 'vitest';
import { sortedIndexBy } from './sortedIndexBy.js';

type User = { id: number; name: string };
declare const users: readonly User[];

expectTypeOf(sortedIndexBy(users, users[0], (user) => user.id)).toEqualTypeOf<number>();

// @ts-expect-error The value is an item, not a key.
sortedIndexBy(users, 1, 'id');
