import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { includes } from './includes.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(includes(users, users[0])).toEqualTypeOf<boolean>();
expectTypeOf(includes('teapot', 'pot')).toEqualTypeOf<boolean>();
expectTypeOf(includes(scores, 1)).toEqualTypeOf<boolean>();
expectTypeOf(includes<User>(byId, users[0])).toEqualTypeOf<boolean>();
expectTypeOf(includes(['a', 'b'] as const, 'c' as string)).toEqualTypeOf<boolean>();

// @ts-expect-error A number is never among strings.
includes(['a'], 1);
