import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { findKey } from './findKey.js';

declare const byId: Record<string, User> | undefined;

expectTypeOf(findKey(byId, (user) => user.age > 3)).toEqualTypeOf<string | undefined>();

// @ts-expect-error An age is a number.
findKey(byId, { age: 'three' });
