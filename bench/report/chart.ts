import { TOP_30 } from '../data/ranking.js';
import type { SuiteResult } from '../speed/measure.js';
import { ratiosByMethod } from '../speed/summary.js';
import { formatRatio } from '../support/format.js';
import { geometricMean } from '../support/statistics.js';

/** As wide as the text of a page on a phone, so that it is shown there at about its own size. */
const WIDTH = 340;
const MARGIN = 12;
const NAME_WIDTH = 92;
const LABEL_WIDTH = NAME_WIDTH + 52;
const PLOT_WIDTH = WIDTH - LABEL_WIDTH - 2 * MARGIN - 8;
const ROW_HEIGHT = 19;
const TOP = 132;

const TITLE = 'Speed against the faster peer';
const LEGEND = [
  'The 30 most downloaded methods, against the faster',
  'of lodash and es-toolkit/compat. A bar is the mean of',
  "a method's workloads, and its line runs from the worst",
  'to the best. Blue is faster, and orange is slower.',
];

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
  const step = Math.ceil((to - from) / 5);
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

function drawPlot(bars: Bar[]): string[] {
  const scale = scaleFor(bars);
  const axis = scale.ticks.map((tick) => {
    const label = tick < 1 ? `1/${1 / tick}` : `${tick}×`;
    return (
      `<path d="M${scale.x(tick)} 0v${bars.length * ROW_HEIGHT}" stroke="${tick === 1 ? FAINT : GRID}"/>` +
      `<text x="${scale.x(tick)}" y="-6" text-anchor="middle" font-size="12" fill="${FAINT}">${label}</text>`
    );
  });
  const rows = bars.map((bar, row) => drawBar(bar, (row + 0.5) * ROW_HEIGHT, scale));
  return [`<g transform="translate(${MARGIN} ${TOP})">`, ...axis, ...rows, '</g>'];
}

/** A bar for each of the most downloaded methods, fastest first. It has its own background, to read on dark pages too. */
export function drawChart(result: SuiteResult): string {
  const bars = [...ratiosByMethod(result)]
    .filter(([method]) => TOP_30.includes(method))
    .map(([method, ratios]) => ({
      method,
      mean: geometricMean(ratios),
      lowest: Math.min(...ratios),
      highest: Math.max(...ratios),
    }))
    .sort((a, b) => b.mean - a.mean);
  const height = TOP + bars.length * ROW_HEIGHT + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="${INK}">`,
    `<title>${TITLE}</title>`,
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="#fff"/>`,
    `<text x="${MARGIN}" y="28" font-size="17" font-weight="bold">${TITLE}</text>`,
    ...LEGEND.map((line, at) => `<text x="${MARGIN}" y="${49 + at * 17}" fill="${FAINT}">${line}</text>`),
    ...drawPlot(bars),
    '</svg>\n',
  ].join('\n');
}
