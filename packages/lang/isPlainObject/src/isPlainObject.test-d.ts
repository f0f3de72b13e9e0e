import { expectTypeOf } from 'vitest';
import { isPlainObject } from './isPlainObject.js';

declare const parsed: unknown;
if (isPlainObject(parsed)) expectTypeOf(parsed.name).toBeAny();

declare const option: string | string[] | { port: number } | undefined;
if (isPlainObject(option)) expectTypeOf(option.port).toEqualTypeOf<number>();

declare const loose: any;
if (isPlainObject(loose)) expectTypeOf(loose).toBeAny();
else expectTypeOf(loose).toBeAny();
