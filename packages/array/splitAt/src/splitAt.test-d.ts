import { expectTypeOf } from 'vitest';
import { splitAt } from './splitAt.js';

declare const names: readonly string[] | null;
expectTypeOf(splitAt(names, 1)).toEqualTypeOf<[before: string[], rest: string[]]>();
