import { expectTypeOf } from 'vitest';
import { max } from './max.js';

declare const dates: readonly Date[];
expectTypeOf(max(dates)).toEqualTypeOf<Date | undefined>();

// @ts-expect-error A Set is not a list.
max(new Set([1]));
