import { expectTypeOf } from 'vitest';
import { difference } from './difference.js';

declare const ids: readonly number[];

expectTypeOf(difference(ids, [1], undefined)).toEqualTypeOf<number[]>();

// @ts-expect-error Strings cannot match numbers.
difference(ids, ['a']);
