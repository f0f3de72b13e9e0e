import { expectTypeOf } from 'vitest';
import { delay } from './delay.js';

expectTypeOf(delay((text: string) => text, 5, 'a')).toEqualTypeOf<number>();
delay((text) => text, 5, 'a');

delay(
  (show: (n: number) => string) => show(1),
  5,
  (n) => n.toFixed(),
);
