import { expectTypeOf } from 'vitest';
import { throttle } from './throttle.js';

const measure = (text: string) => text.length;

expectTypeOf(throttle(measure, 5)('a')).toEqualTypeOf<number>();
expectTypeOf(throttle(measure, 5, { leading: false })('a')).toEqualTypeOf<number | undefined>();

// @ts-expect-error The wait is the longest wait.
throttle(measure, 5, { maxWait: 9 });
