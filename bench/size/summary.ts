import type { Size } from '../../scripts/budgets/sizes.js';
import { formatBytes, type Table, type Verdict } from '../support/format.js';
import { geometricMean } from '../support/statistics.js';
import type { SizeResult, Sizes } from './measure.js';

const MOST_OF_ES_TOOLKIT = 1.15;
const MOST_TOGETHER = 30_000;
const MOST_WATCHED = 9000;

const HEADING = ['dashlet', 'es-toolkit', '`lodash.*`'];

function meanSizes({ each, together }: SizeResult): Sizes {
  const mean = (library: keyof Sizes): Size => {
    const of = (form: keyof Size): number =>
      geometricMean(Object.values(each).map((sizes) => sizes[library]?.[form] ?? NaN));
    return { minified: of('minified'), gzipped: of('gzipped') };
  };
  return {
    dashlet: mean('dashlet'),
    esToolkit: mean('esToolkit'),
    lodashPackages: together.lodashPackages && mean('lodashPackages'),
  };
}

function row(name: string, { dashlet, esToolkit, lodashPackages }: Sizes, form: keyof Size): string[] {
  return [name, ...[dashlet, esToolkit, lodashPackages].map((size) => (size ? formatBytes(size[form]) : ''))];
}

/** The methods one by one and together, before and after gzip. */
export function totalsTable(result: SizeResult): Table {
  const totals = Object.entries({
    'One method, on average': meanSizes(result),
    'All together': result.together,
  });
  return [
    ['Bundle', ...HEADING],
    ...totals.flatMap(([name, sizes]) => [
      row(name, sizes, 'minified'),
      row(`${name}, gzipped`, sizes, 'gzipped'),
    ]),
  ];
}

export function sizeTable({ each, watched }: SizeResult): Table {
  return [
    ['Method', ...HEADING, 'dashlet, gzipped'],
    ...Object.entries({ ...each, ...watched }).map(([method, sizes]) => [
      ...row(method, sizes, 'minified'),
      formatBytes(sizes.dashlet.gzipped),
    ]),
  ];
}

export function partsTable({ parts }: SizeResult): Table {
  const largestFirst = Object.entries(parts).sort(([, a], [, b]) => b - a);
  return [['Package', 'In the bundle'], ...largestFirst.map(([name, bytes]) => [name, formatBytes(bytes)])];
}

export function sizeVerdicts(result: SizeResult): Verdict[] {
  const { dashlet, esToolkit } = meanSizes(result);
  const share = dashlet.minified / esToolkit.minified;
  const atMost = (subject: string, most: number, { dashlet: { minified } }: Sizes): Verdict => ({
    target: `${subject} at most ${formatBytes(most)}`,
    measured: formatBytes(minified),
    met: minified <= most,
  });
  return [
    {
      target: `One by one, methods are at most ${MOST_OF_ES_TOOLKIT}× es-toolkit's`,
      measured: `${share.toFixed(3)}×`,
      met: share <= MOST_OF_ES_TOOLKIT,
    },
    atMost('Together, methods are', MOST_TOGETHER, result.together),
    ...Object.entries(result.watched).map(([method, sizes]) => atMost(`${method} is`, MOST_WATCHED, sizes)),
  ];
}
