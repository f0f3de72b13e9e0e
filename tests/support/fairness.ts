import fc from 'fast-check';
import { expect, vi } from 'vitest';

const DRAWS = 12_000;

/** Draws many times from a seeded `Math.random`, and expects these outcomes, each within a tenth of an equal share. */
export function expectFair(draw: () => string, outcomes: string[]) {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat(2 ** 30 - 1))), { seed: 1, numRuns: 1 });
  const random = vi.spyOn(Math, 'random').mockImplementation(() => stream.next().value / 2 ** 30);
  const counts = new Map<string, number>();
  try {
    for (let round = 0; round < DRAWS; round++) {
      const outcome = draw();
      counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    }
  } finally {
    random.mockRestore();
  }
  expect([...counts.keys()].sort()).toEqual(outcomes);
  for (const [outcome, count] of counts) {
    expect(Math.abs((count * outcomes.length) / DRAWS - 1), outcome).toBeLessThan(0.1);
  }
}
