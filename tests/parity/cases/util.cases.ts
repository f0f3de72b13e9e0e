import fc from 'fast-check';
import { anything, position, smallInteger } from '../../support/values.js';
import { asCallback, call, iteratee, type Case, type Cases } from '../case.js';

const bound = fc.oneof(
  position,
  smallInteger.map((tenths) => tenths * 0.3),
);
const steps = [
  call(bound, bound, fc.oneof(bound, fc.constantFrom(Infinity, -Infinity))),
  asCallback(position),
];

/** Calls twice, to show whether the results are shared. */
const stub: Case = { ...call(anything), run: (method, args) => [method(...args), method(...args)] };

export default {
  constant: { ...call(anything), run: (method, args) => ['a', 'b'].map(method(...args)) },
  defaultTo: call(fc.oneof(fc.constantFrom(null, undefined, NaN), anything), anything),
  identity: call(anything, anything),
  noop: stub,
  now: {
    ...call(anything),
    run: (method, args) => {
      const [before, time, after] = [Date.now(), method(...args), Date.now()];
      return [typeof time, before <= time && time <= after];
    },
  },
  range: steps,
  rangeRight: steps,
  stubArray: stub,
  stubFalse: stub,
  stubObject: stub,
  stubString: stub,
  stubTrue: stub,
  times: [
    call(fc.oneof(position, fc.constantFrom(Infinity, -Infinity, 2 ** 53)), iteratee),
    asCallback(position),
  ],
  uniqueId: {
    ...call(anything),
    // The libraries count separately, so the number that is due is masked.
    run: (method, args) => {
      const due = new RegExp(`${Number(method()) + 1}$`);
      return method(...args).replace(due, '#');
    },
  },
} satisfies Cases;
