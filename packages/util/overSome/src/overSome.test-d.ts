import { expectTypeOf } from 'vitest';
import { overSome } from './overSome.js';

declare const isText: (value: unknown) => value is string;
declare const isCount: (value: unknown) => value is number;

expectTypeOf(([] as unknown[]).filter(overSome(isText, isCount))).toEqualTypeOf<(string | number)[]>();
