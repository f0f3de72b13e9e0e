import { expectTypeOf } from 'vitest';
import { pullAllWith } from './pullAllWith.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const ids: readonly number[];

expectTypeOf(pullAllWith([...users], ids, (user, id) => user.id === id)).toEqualTypeOf<User[]>();
