import { expectTypeOf } from 'vitest';
import { capitalize } from './capitalize.js';

expectTypeOf(capitalize('nEW')).toEqualTypeOf<'New'>();
expectTypeOf(capitalize('a' as string)).toExtend<string>();
expectTypeOf(capitalize(null)).toEqualTypeOf<string>();
