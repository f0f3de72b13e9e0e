/** Says that some checks are skipped, and why. Under `DASHLET_NO_SKIP`, which `.ci/run` sets, it throws instead. */
export function announceSkip(checks: string, reason: string) {
  if (process.env.DASHLET_NO_SKIP) throw new Error(`${checks} cannot run: ${reason}`);
  process.stderr.write(`SKIPPED ${checks}: ${reason}\n`);
}
