// Records as an application holds them once it has loaded them: with dates, Maps, Sets, instances and typed arrays.
import { lazy } from './random.js';
import { large, small, type Order, type Sample } from './records.js';

export class Money {
  constructor(
    public cents: number,
    public currency: string,
  ) {}
}

export interface RichOrder {
  id: number;
  status: string;
  createdAt: Date;
  total: Money;
  customer: { name: string; visits: Date[] };
  tags: Set<string>;
  /** By SKU. */
  lines: Map<string, { price: Money; quantity: number }>;
  /** Latitude and longitude. */
  position: Float64Array;
}

/** Three lists that share nothing. `sameOrders` equals `orders`, and `editedOrders` differs in one record. */
export interface RichSample {
  orders: RichOrder[];
  sameOrders: RichOrder[];
  editedOrders: RichOrder[];
}

const DAY = 86_400_000;

const euros = (amount: number): Money => new Money(Math.round(amount * 100), 'EUR');

function enrich({ id, status, createdAt, total, quantity, customer, tags, lines }: Order): RichOrder {
  const visits = lines.map((_, index) => new Date(Date.parse(createdAt) - index * DAY));
  return {
    id,
    status,
    createdAt: new Date(createdAt),
    total: euros(total),
    customer: { name: customer.name, visits },
    tags: new Set(tags),
    lines: new Map(lines.map(({ sku, price }) => [sku, { price: euros(price), quantity }])),
    position: Float64Array.of(total / 10, customer.id / 20),
  };
}

function enrichSample({ orders, editedOrders }: Sample): RichSample {
  return {
    orders: orders.map(enrich),
    sameOrders: orders.map(enrich),
    editedOrders: editedOrders.map(enrich),
  };
}

/** 30 different samples, each with 10 records. */
export const smallRich = lazy(() => small().map(enrichSample));

/** One sample with 2,000 records. */
export const largeRich = lazy(() => large().map(enrichSample));
