import { expectTypeOf } from 'vitest';
import { stubObject } from './stubObject.js';

export const counts: Record<string, number> = stubObject();
expectTypeOf(stubObject()).toBeAny();
