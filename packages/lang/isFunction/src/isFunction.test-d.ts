import { expectTypeOf } from 'vitest';
import { isFunction } from './isFunction.js';

declare const label: string | ((count: number) => string);
if (isFunction(label)) expectTypeOf(label).toEqualTypeOf<(count: number) => string>();
else expectTypeOf(label).toEqualTypeOf<string>();

declare const hook: unknown;
if (isFunction(hook)) hook(1, 'a');
