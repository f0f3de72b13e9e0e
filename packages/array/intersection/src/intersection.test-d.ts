import { expectTypeOf } from 'vitest';
import { intersection } from './intersection.js';

declare const ids: readonly number[];

expectTypeOf(intersection(ids, [1], null)).toEqualTypeOf<number[]>();
