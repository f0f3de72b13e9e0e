import { expectTypeOf } from 'vitest';
import { meanBy } from './meanBy.js';

expectTypeOf(meanBy([{ stars: 1 }], (review) => review.stars)).toEqualTypeOf<number>();
