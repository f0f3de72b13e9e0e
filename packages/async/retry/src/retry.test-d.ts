import { expectTypeOf } from 'vitest';
import { retry } from './retry.js';

expectTypeOf(retry(async (attempt) => attempt)).toEqualTypeOf<Promise<number>>();
void retry(() => 1, {
  delay: (attempt, error) => error.retryAfter ?? attempt,
  shouldRetry: (error: Error) => !error,
});

// @ts-expect-error A promise cannot be tried again.
void retry(Promise.resolve(1));
