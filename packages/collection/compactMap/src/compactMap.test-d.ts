import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { compactMap } from './compactMap.js';

declare const users: readonly User[];
expectTypeOf(compactMap(users, (user) => user.home?.city)).toEqualTypeOf<string[]>();
expectTypeOf(compactMap(users, 'home')).toEqualTypeOf<{ city: string }[]>();
expectTypeOf(compactMap(new Set(users), 'home.city')).toEqualTypeOf<string[]>();
expectTypeOf(compactMap([1, null])).toEqualTypeOf<number[]>();
