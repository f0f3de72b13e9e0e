import { expectTypeOf } from 'vitest';
import { pullAt } from './pullAt.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const ids: readonly number[];

expectTypeOf(pullAt([...users], 0, ids)).toEqualTypeOf<User[]>();
expectTypeOf(pullAt([...users], '0.id')).toEqualTypeOf<unknown[]>();
