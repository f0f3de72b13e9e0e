import { expectTypeOf } from 'vitest';
import { isElement } from './isElement.js';

declare const target: { nodeType: number; id: string } | null;
if (isElement(target)) expectTypeOf(target.id).toEqualTypeOf<string>();

declare const loose: any;
if (!isElement(loose)) expectTypeOf(loose).toBeAny();
