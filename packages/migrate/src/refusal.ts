/** A fault in the user's files or arguments. Its message is all that they need to see. */
export class Refusal extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
