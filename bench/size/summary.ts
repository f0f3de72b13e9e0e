import { formatBytes, type Table, type Verdict } from '../support/format.js';
import { geometricMean } from '../support/statistics.js';
import type { SizeResult, Sizes } from './measure.js';

function meanSizes({ each, together }: SizeResult): Sizes {
  const mean = (library: keyof Sizes): number =>
    geometricMean(Object.values(each).map((sizes) => sizes[library] ?? NaN));
  return {
    dashlet: mean('dashlet'),
    esToolkit: mean('esToolkit'),
    lodashPackages: together.lodashPackages && mean('lodashPackages'),
  };
}

export function sizeTable(result: SizeResult): Table {
  const row = (name: string, { dashlet, esToolkit, lodashPackages }: Sizes): string[] => [
    name,
    formatBytes(dashlet),
    formatBytes(esToolkit),
    lodashPackages === undefined ? '' : formatBytes(lodashPackages),
    `${Math.round((dashlet / esToolkit) * 100)}%`,
  ];
  return [
    ['Method', 'dashlet', 'es-toolkit', '`lodash.*`', 'Of es-toolkit'],
    ...Object.entries(result.each).map(([method, sizes]) => row(method, sizes)),
    row('Geometric mean', meanSizes(result)),
    row('Bundled together', result.together),
  ];
}

export function partsTable({ parts }: SizeResult): Table {
  const largestFirst = Object.entries(parts).sort(([, a], [, b]) => b - a);
  return [['Package', 'In the bundle'], ...largestFirst.map(([name, bytes]) => [name, formatBytes(bytes)])];
}

export function sizeVerdicts(result: SizeResult): Verdict[] {
  const verdict = (target: string, { dashlet, esToolkit }: Sizes): Verdict => ({
    target,
    measured: `${formatBytes(dashlet)} against ${formatBytes(esToolkit)}`,
    met: dashlet <= esToolkit,
  });
  return [
    verdict('One by one, methods are no larger than in es-toolkit', meanSizes(result)),
    verdict('Together, methods are no larger than in es-toolkit', result.together),
  ];
}
