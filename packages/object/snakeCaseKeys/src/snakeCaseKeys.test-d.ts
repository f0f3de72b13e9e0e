import { expectTypeOf } from 'vitest';
import { snakeCaseKeys } from './snakeCaseKeys.js';

expectTypeOf(
  snakeCaseKeys({ userID: [{ line2: '', the2ndTry: new Map<string, { aB: 1 }>() }], 7: 0 }),
).toEqualTypeOf<{
  user_id: { line_2: string; the_2nd_try: Map<string, { aB: 1 }> }[];
  7: number;
}>();
