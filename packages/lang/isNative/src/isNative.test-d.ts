import { expectTypeOf } from 'vitest';
import { isNative } from './isNative.js';

declare const parse: ((text: string) => number) | undefined;
if (isNative(parse)) expectTypeOf(parse('1')).toEqualTypeOf<number>();
else expectTypeOf(parse).toEqualTypeOf<((text: string) => number) | undefined>();
