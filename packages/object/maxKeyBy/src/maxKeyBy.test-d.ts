import { expectTypeOf } from 'vitest';
import { maxKeyBy } from './maxKeyBy.js';

expectTypeOf(maxKeyBy({ a: 1 }, (key) => key.length)).toEqualTypeOf<string | undefined>();
expectTypeOf(maxKeyBy(new Map([[new Date(), 1]]), (day) => day.getDay())).toEqualTypeOf<Date | undefined>();
