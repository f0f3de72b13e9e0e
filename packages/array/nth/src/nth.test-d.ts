import { expectTypeOf } from 'vitest';
import { nth } from './nth.js';

type User = { id: number; name: string };
declare const users: readonly User[];

expectTypeOf(nth(users, -1)).toEqualTypeOf<User | undefined>();
