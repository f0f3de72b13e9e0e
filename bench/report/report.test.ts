import { expect, test } from 'vitest';
import { growthVerdicts } from '../growth/summary.js';
import { speedVerdicts } from '../speed/summary.js';
import { lowerQuartile } from '../support/statistics.js';
import { drawChart } from './chart.js';
import { fillSections, headlineSection, speedSection } from './sections.js';

const result = {
  title: 'Sample',
  libraries: [
    { name: 'us', role: 'ours' },
    { name: 'a', role: 'peer' },
    { name: 'b', role: 'peer' },
    { name: 'c', role: 'extra' },
  ],
  targets: {
    mean: 2.5,
    floor: 0.95,
    referenceFloor: 0.95,
    losses: { under: 0.9, oneIn: 20 },
    groups: [{ title: 'reads', methods: ['get'], mean: 2 }],
  },
  rows: [
    { method: 'get', name: 'won', nanoseconds: { us: 10, a: 80, b: 200, c: 1 }, differing: [] },
    { method: 'merge', name: 'lost', nanoseconds: { us: 100, a: 300, b: 50 }, differing: [] },
    { method: 'nest', name: 'alone', nanoseconds: { us: 5 }, differing: [] },
  ],
};

test('ratios are taken against the faster peer of each workload, and never an extra', () => {
  expect(speedVerdicts(result).map(({ measured, met }) => [measured, met])).toEqual([
    ['0 under it; the lowest is 3.00×', true],
    ['1 under it; the lowest is 0.50×', false],
    ['1 of 2', false],
    ['2.00×', false],
    ['8.00×', true],
  ]);
});

test('the page and the chart show losses', () => {
  expect(speedSection({ conditions: 'a machine', result })).toMatch(
    /under 0\.9× the faster peer:\n\n.*\n.*\n\| merge +\| lost .* 0\.50× \|\n\n/,
  );
  const lines = headlineSection({ 'Node 1': result }).split('\n').slice(2);
  expect(lines.map((line) => line.split('|')[2].trim())).toEqual([
    '4.89×',
    '2.00×',
    '2.00×',
    '0 of 2',
    '1 of 2',
  ]);
  expect(drawChart(result)).toMatch(/>merge<.*>0\.50×</);
});

test('a few slow rounds do not move the figure, and neither does one quick one', () => {
  expect(lowerQuartile([90, 10, 1, 400, 11, 10, 75, 12, 300])).toBe(10);
});

test('quadratic growth, a failed case and a growing heap all miss their targets', () => {
  const costs = (growth) => [
    { nanoseconds: 5e6, bytes: 5e6 },
    { nanoseconds: 5e6 * growth, bytes: 5e7 },
  ];
  const rows = [
    { method: 'linear', costs: costs(10) },
    { method: 'quadratic', costs: costs(100) },
    { method: 'failed', costs: 'No answer' },
  ];
  expect(
    growthVerdicts({ rows, heaps: [5e6, 6e6, 9e6] }).map(({ measured, met }) => [measured, met]),
  ).toEqual([
    ['1 of 3 cases; not quadratic, failed', false],
    ['2 of 3 cases; not failed', false],
    ['4.0 MB', false],
  ]);
});

test('figures replace only what their comments enclose', () => {
  expect(fillSections('a <!-- x -->old<!-- /x --> b', { x: '$&' })).toBe(
    'a <!-- x -->\n\n$&\n\n<!-- /x --> b',
  );
  expect(() => fillSections('a <!-- x -->', { x: '' })).toThrow('"x" figures');
});
