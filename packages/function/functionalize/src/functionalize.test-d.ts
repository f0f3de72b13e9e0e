import { expectTypeOf } from 'vitest';
import { functionalize } from './functionalize.js';

declare function grow(this: Date, days: number): string;
expectTypeOf(functionalize(grow)).toEqualTypeOf<(receiver: Date, days: number) => string>();
