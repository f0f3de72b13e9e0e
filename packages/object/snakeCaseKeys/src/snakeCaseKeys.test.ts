import { expect, test } from 'vitest';
import { snakeCaseKeys } from './snakeCaseKeys.js';

test('converts keys as snakeCase does, at every level', () => {
  expect(snakeCaseKeys({ userID: [{ addressLine2: 'aB', XMLHttp: 1 }] })).toEqual({
    user_id: [{ address_line_2: 'aB', xml_http: 1 }],
  });
});

test('takes the options of camelCaseKeys, and works as the callback of map', () => {
  expect(snakeCaseKeys({ aB: { cD: 1 }, eF: 1 }, { deep: false, exclude: ['eF'] })).toEqual({
    a_b: { cD: 1 },
    eF: 1,
  });
  expect([{ aB: 1 }].map(snakeCaseKeys)).toEqual([{ a_b: 1 }]);
});

test('leaves Maps and instances as they are', () => {
  const leaves = [
    new Map([['aB', 1]]),
    new (class Row {
      aB = 1;
    })(),
  ];
  expect(snakeCaseKeys(leaves).map((leaf, index) => leaf === leaves[index])).toEqual([true, true]);
});
