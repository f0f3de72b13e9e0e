import { createRandom, lazy, parsed, times, type Random } from './random.js';
import { prose, WORDS } from './text.js';

export interface Order {
  id: number;
  reference: string;
  status: string;
  paid: boolean;
  total: number;
  quantity: number;
  createdAt: string;
  customer: { id: number; name: string; address: { city: string; postcode: string } | null };
  tags: string[];
  lines: { sku: string; price: number }[];
  note?: string;
}

export interface Config {
  [key: string]: Config | string | number | boolean | null | string[];
}

/** Related data of one size. */
export interface Sample {
  orders: Order[];
  /** Half of these are copies of some of `orders`. */
  otherOrders: Order[];
  /** Equal to `orders`, and sharing nothing with it. */
  sameOrders: Order[];
  /** Differs from `orders` in one field of one record. */
  editedOrders: Order[];
  byReference: Record<string, Order>;
  /** `ids`, `otherIds`, `names` and `otherNames` have repeats, and each pair overlaps. */
  ids: number[];
  otherIds: number[];
  names: string[];
  otherNames: string[];
  totals: number[];
  /** Lists of lists, and a tree of lists. */
  tagLists: string[][];
  nested: unknown[];
  config: Config;
  sameConfig: Config;
  /** Changes a third of `config`, and adds to it. */
  overrides: Config;
  /** The dotted path of each setting in `config`. */
  paths: string[];
}

const STATUSES = ['new', 'packed', 'shipped', 'delivered', 'returned'];
const CITIES = ['Leeds', 'Lyon', 'Osaka', 'Porto', 'Quito', 'Tartu', 'Tucson', 'Windhoek'];

export function makeOrder(random: Random, id: number, customers: number): Order {
  const customer = random.below(customers);
  const address = { city: random.pick(CITIES), postcode: `${10000 + random.below(90000)}` };
  return {
    id,
    reference: `ORD-${random.below(36 ** 4).toString(36)}-${id}`,
    status: random.pick(STATUSES),
    paid: random.chance(0.7),
    total: random.below(50000) / 100,
    quantity: 1 + random.below(9),
    createdAt: new Date(1.7e12 + random.below(3e7) * 1000).toISOString(),
    customer: {
      id: customer,
      name: `${WORDS[customer % WORDS.length]} ${customer}`,
      address: random.chance(0.9) ? address : null,
    },
    tags: times(random.below(4), () => random.pick(WORDS)),
    lines: times(1 + random.below(3), () => ({
      sku: `SKU${random.below(900)}`,
      price: random.below(9000) / 100,
    })),
    ...(random.chance(0.2) && { note: prose(random, 6) }),
  };
}

function makeSetting(random: Random): Config[string] {
  const word = (): string => random.pick(WORDS);
  return random.pick([
    word(),
    `/${word()}/${word()}`,
    random.below(10000),
    random.chance(0.5),
    random.chance(0.3) ? null : times(3, word),
  ]);
}

function makeConfig(random: Random, depth: number, width: number): Config {
  const entries = times(width, (): [string, Config[string]] => [
    random.pick(WORDS),
    depth > 1 && random.chance(0.5) ? makeConfig(random, depth - 1, width) : makeSetting(random),
  ]);
  return Object.fromEntries(entries);
}

function isSection(value: Config[string]): value is Config {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function makeOverrides(random: Random, config: Config): Config {
  const overrides: Config = {};
  for (const [key, value] of Object.entries(config)) {
    if (isSection(value)) overrides[key] = makeOverrides(random, value);
    else if (random.chance(1 / 3))
      overrides[key] = Array.isArray(value) ? value.slice(1) : makeSetting(random);
  }
  if (random.chance(0.5)) overrides[`${random.pick(WORDS)}Mode`] = makeSetting(random);
  return overrides;
}

function pathsOf(config: Config): string[] {
  return Object.entries(config).flatMap(([key, value]) =>
    isSection(value) ? pathsOf(value).map((path) => `${key}.${path}`) : [key],
  );
}

function makeSample(seed: number, count: number, depth: number, width: number): Sample {
  const random = createRandom(seed);
  const order = (id: number): Order => makeOrder(random, id, count);
  const orders = times(count, (index) => order(1000 + index));
  const otherOrders = orders.map((kept) => (random.chance(0.5) ? kept : order(kept.id + count)));
  const edited = random.below(count);
  const config = makeConfig(random, depth, width);
  return parsed({
    orders,
    otherOrders,
    sameOrders: orders,
    editedOrders: orders.with(edited, { ...orders[edited], quantity: 0 }),
    byReference: Object.fromEntries(orders.map((each) => [each.reference, each])),
    ids: orders.map(({ customer }) => customer.id),
    otherIds: otherOrders.map(({ customer }) => customer.id),
    names: orders.map(({ customer }) => customer.name),
    otherNames: otherOrders.map(({ customer }) => customer.name),
    totals: orders.map(({ total }) => total),
    tagLists: orders.map(({ tags }) => tags),
    nested: orders.map(({ id, tags, lines }) => [id, tags, lines.map(({ sku, price }) => [sku, [price]])]),
    config,
    sameConfig: config,
    overrides: makeOverrides(random, config),
    paths: pathsOf(config),
  });
}

/** 30 different samples, each with 10 records and a config of 2 levels. */
export const small = lazy(() => times(30, (index) => makeSample(100 + index, 10, 2, 6)));

/** One sample, with 2,000 records and a config of 4 levels. */
export const large = lazy(() => [makeSample(200, 2000, 4, 12)]);

/** One sample with 200 records, for methods that compare every pair. */
export const medium = lazy(() => [makeSample(300, 200, 3, 8)]);

/** One input: 200 records, for methods that take a record at a time. */
export const records = lazy(() => medium().map(({ orders }) => orders));

/** One input: 200 records from which a key has been deleted, after which V8 holds an object as a hash table. */
export const prunedRecords = lazy(() =>
  parsed(records()).map((orders) => {
    for (const order of orders) Reflect.deleteProperty(order, 'paid');
    return orders;
  }),
);

/** One input: the large sample's records, and some 22,000 paths, each to another field of one. */
export const fieldPaths = lazy(() =>
  large().map(({ byReference }) => ({
    byReference,
    paths: parsed(
      Object.entries(byReference).flatMap(([reference, order]) =>
        [...Object.keys(order), 'customer.name'].map((field) => `${reference}.${field}`),
      ),
    ),
  })),
);

/** One input: 500 values of the kinds that a validator meets, most of them from JSON. */
export const mixedValues = lazy((): unknown[][] => {
  const random = createRandom(400);
  const json = records()[0].flatMap((order) => [order, ...Object.values(order)]);
  const others = [
    undefined,
    null,
    NaN,
    '',
    [],
    {},
    new Date(0),
    /\d+/,
    new Map([[1, 2]]),
    new Error('x'),
    () => 0,
  ];
  return [times(500, () => random.pick<unknown>(random.chance(0.8) ? json : others))];
});
