import fc from 'fast-check';
import {
  anything,
  arrayOf,
  item,
  listOf,
  mostly,
  nil,
  number,
  position,
  primitive,
  smallInteger,
  text,
} from '../../support/values.js';
import { asCallback, call, iteratee, type Case, type Cases } from '../case.js';

const operand = fc.oneof(number, primitive, anything);
const values = [
  call(listOf(number)),
  call(listOf(fc.oneof(number, text, nil, anything))),
  asCallback(arrayOf(number)),
];
const valuesBy = [call(listOf(item), iteratee), ...values];

/** Numbers as people write them, which often lie on or beside a rounding boundary. */
const decimal = fc
  .tuple(
    fc.integer({ min: -99999, max: 99999 }),
    fc.constantFrom('', '5', '49999999999', '0000000001'),
    fc.integer({ min: -18, max: 3 }),
  )
  .map(([digits, tail, exponent]) => Number(`${digits}.${tail}e${exponent}`));
const rounding = [
  call(fc.oneof(decimal, fc.double()), fc.integer({ min: -5, max: 20 })),
  call(mostly(number), fc.oneof(position, number, fc.integer({ min: -400, max: 400 }))),
  asCallback(decimal),
];

/** Draws until every outcome is all but sure to have come up, and describes what did. */
function outcomesOf(draw: () => number) {
  const draws = Array.from({ length: 400 }, draw);
  if (draws.every(Number.isInteger)) return [...new Set(draws)].sort((a, b) => a - b);
  return { from: Math.floor(Math.min(...draws)), to: Math.ceil(Math.max(...draws)) };
}

const randomArgument = fc.oneof(position, fc.boolean());
const random: Case[] = [
  {
    ...call(randomArgument, randomArgument, randomArgument),
    run: (method, args) => outcomesOf(() => method(...args)),
  },
  { args: fc.tuple(smallInteger), run: (method, bounds) => outcomesOf(() => bounds.map<number>(method)[0]) },
];

const someNumber = number.filter((value) => !Number.isNaN(value));

export default {
  add: call(operand, operand),
  ceil: rounding,
  clamp: [call(number, number, number), call(operand, operand, operand)],
  divide: call(operand, operand),
  floor: rounding,
  inRange: [call(number, number, number), call(operand, operand, operand)],
  max: values,
  maxBy: valuesBy,
  mean: values,
  meanBy: valuesBy,
  min: values,
  minBy: valuesBy,
  multiply: call(operand, operand),
  random,
  round: rounding,
  subtract: call(operand, operand),
  // This `sum` follows lodash 3, and agrees with lodash 4 on lists of numbers other than NaN.
  sum: [
    call(arrayOf(someNumber)),
    call(arrayOf(number).map((list) => Int16Array.from(list))),
    asCallback(arrayOf(smallInteger)),
  ],
  sumBy: valuesBy,
} satisfies Cases;
