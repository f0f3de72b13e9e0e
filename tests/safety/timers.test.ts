// `pending()` tells whether a call is waiting to run.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { loadMethod } from '../support/library.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const ENDINGS: [how: string, end: (limited: any) => unknown, runs: boolean][] = [
  ['the wait', () => vi.advanceTimersByTime(50), true],
  ['flush', (limited) => limited.flush(), true],
  ['cancel', (limited) => limited.cancel(), false],
];

describe.each(['debounce', 'throttle'])('%s', (name) => {
  describe.each([
    [{ leading: false, trailing: true }, [false, true, true]],
    [{ leading: true, trailing: true }, [false, false, true]],
    [{ leading: true, trailing: false }, [false, false, false]],
    [{ leading: false, trailing: false }, [false, false, false]],
  ])('with %j', (options, states) => {
    test.each(ENDINGS)('is pending while a run is owed, and not after %s', async (_, end, runs) => {
      const callback = vi.fn();
      const limited = (await loadMethod(name))(callback, 50, options);
      const seen = [limited.pending()];
      for (let call = 0; call < 2; call++) {
        limited();
        seen.push(limited.pending());
      }
      expect(seen).toEqual(states);

      callback.mockClear();
      end(limited);
      expect(limited.pending()).toBe(false);
      vi.runAllTimers();
      expect(callback).toHaveBeenCalledTimes(runs && options.trailing ? 1 : 0);
    });
  });

  test('is no longer pending within the run', async () => {
    const limited = (await loadMethod(name))(() => limited.pending(), 50, { leading: false });
    limited();
    expect(limited.flush()).toBe(false);
  });
});
