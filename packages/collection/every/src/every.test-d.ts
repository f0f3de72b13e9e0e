import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { every } from './every.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const mixed: (string | number)[];
declare function isText(value: unknown): value is string;

expectTypeOf(every(byId, (user, id) => user.name === id)).toEqualTypeOf<boolean>();
if (every(mixed, isText)) expectTypeOf(mixed).toEqualTypeOf<string[]>();

// @ts-expect-error An age is a number.
every(users, { age: 'three' });
