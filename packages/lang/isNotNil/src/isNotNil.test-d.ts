import { expectTypeOf } from 'vitest';
import { isNotNil } from './isNotNil.js';

declare const values: (string | null | undefined)[];
expectTypeOf(values.filter(isNotNil)).toEqualTypeOf<string[]>();
