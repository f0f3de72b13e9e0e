import { expectTypeOf } from 'vitest';
import { cond } from './cond.js';

const made = cond([
  [(n: number) => n > 1, (n) => n.toFixed()],
  [() => true, () => 'small'],
]);
expectTypeOf(made(1)).toEqualTypeOf<string>();
expectTypeOf(cond<{ id: number }, number>([['id', (row) => row.id]])({ id: 1 })).toEqualTypeOf<number>();

// The rules are taken to cover every case, as they are by lodash's types.
expectTypeOf(cond([[(n: number) => n > 1, (n: number) => n.toFixed()]])(1)).toEqualTypeOf<string>();
