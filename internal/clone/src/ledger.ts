/** One deep copy in progress. It holds the copy of each object met so far, so that shared and circular references stay so. */
export interface Ledger {
  /** Whether properties with symbol keys are copied. */
  withSymbols: boolean;
  /** The first few sources, each followed by its copy. Searching so few is quicker than hashing them. */
  few: object[];
  many: Map<object, object> | undefined;
  /** Shells that were too deep to fill by recursion. */
  unfilled: [source: object, shell: object][] | undefined;
}

const LONGEST_SEARCH = 32;

export function createLedger(withSymbols: boolean): Ledger {
  return { withSymbols, few: [], many: undefined, unfilled: undefined };
}

export function findCopy({ few, many }: Ledger, source: object): object | undefined {
  if (many) return many.get(source);
  for (let index = 0; index < few.length; index += 2) {
    if (few[index] === source) return few[index + 1];
  }
  return undefined;
}

/** Records a copy, and returns it. */
export function noteCopy<T extends object>(ledger: Ledger, source: object, copy: T): T {
  const { few, many } = ledger;
  if (many) {
    many.set(source, copy);
  } else if (few.push(source, copy) > LONGEST_SEARCH) {
    ledger.many = new Map();
    for (let index = 0; index < few.length; index += 2) ledger.many.set(few[index], few[index + 1]);
  }
  return copy;
}
