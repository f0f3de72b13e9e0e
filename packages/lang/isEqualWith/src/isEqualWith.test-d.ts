import { expectTypeOf } from 'vitest';
import { isEqualWith } from './isEqualWith.js';

expectTypeOf(isEqualWith('a', 'A', (a: string, b: string) => a === b.toLowerCase())).toEqualTypeOf<boolean>();
expectTypeOf(isEqualWith({}, {}, (_a, _b, key) => key === 'id' || undefined)).toEqualTypeOf<boolean>();

// @ts-expect-error A customizer is a function.
isEqualWith(1, 1, true);
