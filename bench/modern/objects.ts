import { lazy, parsed } from '../data/random.js';
import { large, small, type Config, type Sample } from '../data/records.js';
import { workload, type AnyWorkload } from '../speed/suite.js';
import { on, sized } from '../workloads/define.js';

type Ours = typeof import('dashlet');

/** The records as a server in another language would send them. */
function toResponse({ orders }: Sample): object {
  const text = JSON.stringify({ orders, nextPage: null });
  return JSON.parse(
    text.replace(/"\w+":/g, (key) => key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)),
  );
}

/** The settings under dotted paths, as in a file of translations. */
function toFlat({ config, paths }: Sample): object {
  const read = (path: string): unknown =>
    path.split('.').reduce((owner, key) => owner[key] as Config, config);
  return parsed(Object.fromEntries(paths.map((path) => [path, String(read(path))])));
}

export const workloads: AnyWorkload[] = [
  sized('mergeDeep', 'settings', (mergeDeep, { config, overrides }) =>
    mergeDeep([config, overrides], { arrays: 'concat' }),
  ),
  sized('mapKeysDeep', 'records', (mapKeysDeep, { orders }) =>
    mapKeysDeep({ orders }, (_, key) => (key === 'id' ? '_id' : key)),
  ),
  [small, large].flatMap((samples) => {
    const size = samples === small ? 'small' : 'large';
    return [
      on(
        'camelCaseKeys',
        `a response, ${size}`,
        lazy(() => samples().map(toResponse)),
        (camelCaseKeys, body) => camelCaseKeys(body),
      ),
      on(
        'unflattenObject',
        `settings, ${size}`,
        lazy(() => samples().map(toFlat)),
        (unflattenObject, flat) => unflattenObject(flat),
      ),
    ];
  }),
  sized('snakeCaseKeys', 'records', (snakeCaseKeys, { orders }) => snakeCaseKeys(orders)),
  sized(
    'flattenObject',
    'settings',
    (flattenObject, { config }) => Object.values(flattenObject(config)).length,
  ),
  on(
    'flattenObject',
    'each record',
    small,
    (flattenObject, { orders }) => orders.map((order) => flattenObject(order)).length,
  ),
  on(
    'setPath',
    'each setting',
    small,
    (setPath, { config, paths }) => paths.map((path) => setPath(config, path, 0)).length,
  ),
  on(
    'updatePath',
    'one record',
    large,
    (updatePath, sample) =>
      updatePath(sample, 'orders[7].customer.name', (name) => name.toUpperCase()).orders[7],
  ),
  sized('omitDeepBy', 'nulls', (omitDeepBy, { orders }) => omitDeepBy(orders, (value) => value === null)),
  sized('diff', 'one edit', (diff, { orders, editedOrders }) => diff(orders, editedOrders).length),
  sized('diff', 'settings', (diff, { config, overrides }) => diff(config, overrides).length > 0),
  on('sortKeys', 'each record', small, (sortKeys, { orders }) => orders.map((order) => sortKeys(order))),
  sized('sortKeys', 'deep', (sortKeys, { config }) => sortKeys(config, { deep: true })),
  workload({
    method: 'deepFreeze',
    name: 'settings',
    inputs: lazy(() => small().map(({ config }) => config)),
    fresh: parsed,
    run: (deepFreeze: Ours['deepFreeze'], config: object) => deepFreeze(config),
  }),
  sized('walk', 'records', (walk, { orders }) => {
    let depths = 0;
    walk(orders, (value, path) => void (typeof value === 'number' && (depths += path.length)));
    return depths;
  }),
  sized('stableStringify', 'records', (stableStringify, { orders }) => stableStringify(orders)),
].flat();
