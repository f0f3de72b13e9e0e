import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { findWhere } from './findWhere.js';

declare const byId: Record<string, User>;
expectTypeOf(findWhere(byId, { name: 'Ida' })).toEqualTypeOf<User | undefined>();

// @ts-expect-error Users have no height.
findWhere(byId, { height: 2 });
