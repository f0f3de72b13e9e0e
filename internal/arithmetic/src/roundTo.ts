import { toInteger } from '@dashlet/coerce';
import { toExact, type Numeric } from './numeric.js';

type Round = (value: number) => number;

/** lodash's limit, kept so that results agree. */
const MOST_PLACES = 292;
/** At this many places every number has shrunk to 0. */
const FEWEST_PLACES = -700;
/** Whole numbers of this many digits, and this power of ten, are exact. */
const EXACT_DIGITS = 15;
/** More than the relative error of reading a decimal and multiplying it once. */
const SLACK = 1e-15;

/** Moves the decimal point in the number's text, which adds no binary error: 1.005 gives 100.5, not 100.4999…. */
function shiftPoint(number: number, places: number): number {
  if (number === 0) return number;
  const [digits, exponent = 0] = String(number).split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

function roundNumber(number: number, places: number, round: Round): number {
  if (places === 0 || !Number.isFinite(number)) return round(number);
  if (Math.abs(places) <= EXACT_DIGITS && (places > 0 || Math.abs(number) >= 1)) {
    // Scaling is far quicker than text, and is right whenever its error cannot change the outcome.
    const scale = 10 ** Math.abs(places);
    const scaled = places > 0 ? number * scale : number / scale;
    const whole = round(scaled * (1 - SLACK));
    const isCertain = Number.isSafeInteger(whole) && whole === round(scaled * (1 + SLACK));
    if (isCertain) return places > 0 ? whole / scale : whole * scale;
  }
  const shifted = shiftPoint(number, places);
  // A number that overflows here has no digits at that place to lose.
  return Number.isFinite(shifted) ? shiftPoint(round(shifted), -places) : number;
}

function roundBigInt(value: bigint, zeros: number, round: Round): bigint {
  // Any larger unit rounds the same way, and could take long to compute.
  const unit = 10n ** BigInt(Math.min(zeros, String(value).length + 1));
  const rest = value % unit;
  // Rounding depends only on the sign of the rest and on its side of one half, which a number can stand for.
  const twice = rest < 0 ? -2n * rest : 2n * rest;
  const fraction = twice < unit ? 0.25 : twice > unit ? 0.75 : 0.5;
  const units = value / unit + BigInt(round(Math.sign(Number(rest)) * fraction));
  return units && units * 10n ** BigInt(zeros);
}

/** Rounds to a number of decimal places, or to tens, hundreds and so on if that is negative. */
export function roundTo(value: unknown, precision: unknown, round: Round): Numeric {
  const exact = toExact(value);
  const places = precision == null ? 0 : toInteger(precision);
  if (typeof exact === 'bigint') return places < 0 ? roundBigInt(exact, -places, round) : exact;
  return roundNumber(exact, Math.max(Math.min(places, MOST_PLACES), FEWEST_PLACES), round);
}
