import type { List } from '@dashlet/collection';
import { writePath, type Path } from '@dashlet/path';

/**
 * Makes a nested object from a list of paths and a list of values. Each is written as by `set`.
 *
 * @example
 * zipObjectDeep(['name.first', 'phones[0]'], ['Ada', '555']); // => { name: { first: 'Ada' }, phones: ['555'] }
 */
export function zipObjectDeep(paths?: List<Path>, values?: List<unknown>): Record<string, unknown> {
  const result = {};
  if (!paths) return result;
  const valueCount = values ? values.length : 0;
  for (let index = 0; index < paths.length; index++) {
    writePath(result, paths[index], index < valueCount ? values![index] : undefined);
  }
  return result;
}
