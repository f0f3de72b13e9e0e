import { expectTypeOf } from 'vitest';
import { mixin } from './mixin.js';

const mixed = mixin({ id: 1 }, { half: (n: number) => n / 2, size: 1 });
expectTypeOf(mixed.half(mixed.id)).toEqualTypeOf<number>();
const library = { mixin };
expectTypeOf(library.mixin({ show: (n: number) => n.toFixed() }).show(1)).toEqualTypeOf<string>();

// @ts-expect-error Only functions are copied.
void mixed.size;
