import { expectTypeOf } from 'vitest';
import { compact } from './compact.js';

type User = { id: number; name: string };
declare const users: readonly User[];

expectTypeOf(compact([users[0], null, undefined, false])).toEqualTypeOf<User[]>();
expectTypeOf(compact([] as (string | 0 | null)[])).toEqualTypeOf<string[]>();
