import { expectTypeOf } from 'vitest';
import { isWeakSet } from './isWeakSet.js';

declare const seen: unknown;
if (isWeakSet(seen)) expectTypeOf(seen).toEqualTypeOf<WeakSet<object>>();
