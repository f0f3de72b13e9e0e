import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { findLastKey } from './findLastKey.js';

declare const byId: Record<string, User> | undefined;

expectTypeOf(findLastKey(byId, (user) => user.age > 3)).toEqualTypeOf<string | undefined>();

// @ts-expect-error An age is a number.
findLastKey(byId, { age: 'three' });
