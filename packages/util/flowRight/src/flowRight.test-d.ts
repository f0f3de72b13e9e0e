import { expectTypeOf } from 'vitest';
import { flowRight } from './flowRight.js';

const add = (a: number, b: number) => a + b;

expectTypeOf(flowRight((n) => n.toFixed(), add)).toEqualTypeOf<(a: number, b: number) => string>();
expectTypeOf(flowRight(Boolean, String, Math.abs, add)(1, 2)).toEqualTypeOf<boolean>();
