import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { findLast } from './findLast.js';

declare const byId: Record<string, User> | undefined;
declare const mixed: (string | number)[];
declare function isText(value: unknown): value is string;

expectTypeOf(findLast(mixed, isText)).toEqualTypeOf<string | undefined>();
expectTypeOf(findLast(byId, { age: 3 })).toEqualTypeOf<User | undefined>();
