import { sumBy } from 'dashlet.sumby';

/** The `sum` of lodash 4, which takes a list alone. `dashlet.sum` is that of lodash 3. */
export function sum(list: ArrayLike<unknown> | null | undefined): unknown {
  return sumBy(list);
}
