import { expectTypeOf } from 'vitest';
import { isWeakMap } from './isWeakMap.js';

declare const cache: WeakMap<object, string> | string[];
if (isWeakMap(cache)) expectTypeOf(cache).toEqualTypeOf<WeakMap<object, string>>();
