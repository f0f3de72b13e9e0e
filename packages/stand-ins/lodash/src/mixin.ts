import { mixin as mixInto, type MixinOptions } from 'dashlet.mixin';

/** The `mixin` of a module, which has no `_` to fall back on: its first argument is always the target. */
export function mixin(target: object, source: object, options?: MixinOptions): object {
  return mixInto(target, source, options ?? {});
}
