import { expectTypeOf } from 'vitest';
import { lowerFirst } from './lowerFirst.js';

expectTypeOf(lowerFirst('OnClick')).toEqualTypeOf<'onClick'>();
expectTypeOf(lowerFirst(undefined)).toEqualTypeOf<string>();
