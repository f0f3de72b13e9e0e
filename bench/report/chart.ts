import type { SuiteResult } from '../speed/measure.js';
import { meanRatio, ratiosByMethod } from '../speed/summary.js';
import { formatRatio } from '../support/format.js';
import { geometricMean } from '../support/statistics.js';

const COLUMNS = 3;
const MARGIN = 24;
const NAME_WIDTH = 102;
const LABEL_WIDTH = NAME_WIDTH + 54;
const PLOT_WIDTH = 136;
const COLUMN_WIDTH = LABEL_WIDTH + PLOT_WIDTH + 12;
const ROW_HEIGHT = 18;
const TOP = 108;

const INK = '#1f2328';
const FAINT = '#59636e';
const GRID = '#e1e4e8';
const FASTER = '#6aa5e8';
const SLOWER = '#f0955a';

interface Bar {
  method: string;
  mean: number;
  lowest: number;
  highest: number;
}

/** A log scale between two powers of two. */
interface Scale {
  ticks: number[];
  x: (ratio: number) => number;
}

const round = (value: number): number => Math.round(value * 10) / 10;

function scaleFor(bars: Bar[]): Scale {
  const from = Math.min(-1, Math.floor(Math.log2(Math.min(...bars.map(({ lowest }) => lowest)))));
  const to = Math.max(2, Math.ceil(Math.log2(Math.max(...bars.map(({ highest }) => highest)))));
  const step = Math.ceil((to - from) / 6);
  const powers = Array.from({ length: to - from + 1 }, (_, index) => from + index);
  return {
    ticks: powers.filter((power) => power % step === 0).map((power) => 2 ** power),
    x: (ratio) => round(LABEL_WIDTH + ((Math.log2(ratio) - from) / (to - from)) * PLOT_WIDTH),
  };
}

function drawBar({ method, mean, lowest, highest }: Bar, y: number, { x }: Scale): string {
  const width = round(Math.abs(x(mean) - x(1)));
  const spread = `M${x(lowest)} ${y - 2}v4m0 -2H${x(highest)}m0 -2v4`;
  return [
    `<text x="${NAME_WIDTH}" y="${y + 4}" text-anchor="end">${method}</text>`,
    `<rect x="${Math.min(x(1), x(mean))}" y="${y - 6}" width="${width}" height="12" fill="${mean < 1 ? SLOWER : FASTER}"/>`,
    highest > lowest ? `<path d="${spread}" fill="none" stroke="${INK}"/>` : '',
    `<text x="${LABEL_WIDTH - 8}" y="${y + 4}" text-anchor="end" fill="${FAINT}">${formatRatio(mean)}</text>`,
  ].join('');
}

function drawColumn(bars: Bar[], column: number, scale: Scale): string[] {
  const axis = scale.ticks.map((tick) => {
    const label = tick < 1 ? `1/${1 / tick}` : `${tick}×`;
    return (
      `<path d="M${scale.x(tick)} 0v${bars.length * ROW_HEIGHT}" stroke="${tick === 1 ? FAINT : GRID}"/>` +
      `<text x="${scale.x(tick)}" y="-6" text-anchor="middle" font-size="10" fill="${FAINT}">${label}</text>`
    );
  });
  const rows = bars.map((bar, row) => drawBar(bar, (row + 0.5) * ROW_HEIGHT, scale));
  return [`<g transform="translate(${MARGIN + column * COLUMN_WIDTH} ${TOP})">`, ...axis, ...rows, '</g>'];
}

/** A bar for every method, fastest first. It has its own background, to read on dark pages too. */
export function drawChart(result: SuiteResult): string {
  const bars = [...ratiosByMethod(result)]
    .map(([method, ratios]) => ({
      method,
      mean: geometricMean(ratios),
      lowest: Math.min(...ratios),
      highest: Math.max(...ratios),
    }))
    .sort((a, b) => b.mean - a.mean);
  const scale = scaleFor(bars);
  const rows = Math.ceil(bars.length / COLUMNS);
  const width = 2 * MARGIN + COLUMNS * COLUMN_WIDTH;
  const height = TOP + rows * ROW_HEIGHT + MARGIN;
  const title = `dashlet runs at ${formatRatio(meanRatio(result))} the speed of the faster of lodash and es-toolkit/compat`;
  const legend = [
    `Geometric mean of ${result.rows.length} workloads over ${bars.length} methods. The faster peer is taken for each workload.`,
    'A bar is the mean of a method, on a log scale: blue is faster, orange is slower. A line spans its worst and best workloads.',
  ];
  const columns = Array.from({ length: COLUMNS }, (_, column) =>
    drawColumn(bars.slice(column * rows, (column + 1) * rows), column, scale),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="${INK}">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    `<text x="${MARGIN}" y="36" font-size="18" font-weight="bold">${title}</text>`,
    ...legend.map((line, at) => `<text x="${MARGIN}" y="${57 + at * 17}" fill="${FAINT}">${line}</text>`),
    ...columns.flat(),
    '</svg>\n',
  ].join('\n');
}
