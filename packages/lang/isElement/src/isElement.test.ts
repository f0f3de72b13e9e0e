import { expect, test } from 'vitest';
import { isElement } from './isElement.js';

test('accepts instances whose node type is 1', () => {
  const nodes = [
    Object.create({ nodeType: 1 }),
    Object.create({ nodeType: 3 }),
    { nodeType: 1 },
    '<p>',
    null,
  ];
  expect(nodes.map(isElement)).toEqual([true, false, false, false, false]);
});
