import { expectTypeOf } from 'vitest';
import { bindKey } from './bindKey.js';

declare const mailer: { send(to: string, size: number): Date };

expectTypeOf(bindKey(mailer, 'send', 'a')).toEqualTypeOf<(size: number) => Date>();
expectTypeOf(bindKey(mailer, 'send', bindKey.placeholder, 1)).toEqualTypeOf<(to: string) => Date>();
expectTypeOf(bindKey(mailer, 'later')()).toBeAny();
