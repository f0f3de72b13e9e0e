import { expectTypeOf } from 'vitest';
import { first } from './first.js';

type User = { id: number; name: string };
declare const users: readonly User[];

expectTypeOf(first(users)).toEqualTypeOf<User | undefined>();
