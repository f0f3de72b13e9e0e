import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isDataView } from './isDataView.js';

test('accepts a DataView of any realm', () => {
  expect(isDataView(new DataView(new ArrayBuffer(8)))).toBe(true);
  expect(isDataView(runInNewContext('new DataView(new ArrayBuffer(1))'))).toBe(true);
});

test('accepts one whose buffer has been transferred', () => {
  const view = new DataView(new ArrayBuffer(8));
  structuredClone(view.buffer, { transfer: [view.buffer] });
  expect(isDataView(view)).toBe(true);
});

test('refuses other binary data and lookalikes', () => {
  const fakes = [{ [Symbol.toStringTag]: 'DataView' }, Object.create(DataView.prototype)];
  expect([new Uint8Array(1), new ArrayBuffer(1), null, ...fakes].some(isDataView)).toBe(false);
});
