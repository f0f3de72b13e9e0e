import { expectTypeOf } from 'vitest';
import { isMap } from './isMap.js';

declare const prices: Map<string, number> | number[];
if (isMap(prices)) expectTypeOf(prices).toEqualTypeOf<Map<string, number>>();
