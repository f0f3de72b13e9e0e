import { expectTypeOf } from 'vitest';
import { clone } from './clone.js';

declare const ids: readonly number[] | null;

expectTypeOf(clone(ids)).toEqualTypeOf<readonly number[] | null>();
expectTypeOf([new Date()].map(clone)).toEqualTypeOf<Date[]>();
