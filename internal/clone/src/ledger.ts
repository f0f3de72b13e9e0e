const LONGEST_SEARCH = 32;

/**
 * The copy of each object met so far, so that shared and circular references stay so. They are searched while they
 * are few, which is quicker than hashing them.
 */
export class Ledger {
  /** The first few sources, each followed by its copy. */
  private readonly few: object[] = [];
  private many: Map<object, object> | undefined = undefined;

  get(source: object): object | undefined {
    const { few, many } = this;
    if (many) return many.get(source);
    for (let index = 0; index < few.length; index += 2) {
      if (few[index] === source) return few[index + 1];
    }
    return undefined;
  }

  set(source: object, copy: object): void {
    const { few, many } = this;
    if (many) {
      many.set(source, copy);
    } else if (few.push(source, copy) > LONGEST_SEARCH) {
      this.many = new Map();
      for (let index = 0; index < few.length; index += 2) this.many.set(few[index], few[index + 1]);
    }
  }
}
