import { expectTypeOf } from 'vitest';
import { propertyOf } from './propertyOf.js';

const read = propertyOf({ db: { port: 1 } });

expectTypeOf(read('db.port')).toEqualTypeOf<number>();
expectTypeOf(read('db' as string)).toBeAny();

// @ts-expect-error An object is not a path.
read({});
