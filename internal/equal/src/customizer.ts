import { partnerOf } from './descend.js';
import type { CompareCustomizer, Comparison } from './types.js';

/** A customizer's last argument: for each container now being compared, the one that it is compared with. */
class Partners extends Map<unknown, unknown> {
  private readonly comparison: Comparison;

  constructor(comparison: Comparison) {
    super();
    this.comparison = comparison;
  }

  // Looked up when asked for. Few customizers ask, and keeping the entries would add half to every comparison.
  override get(container: unknown): unknown {
    return super.has(container) ? super.get(container) : partnerOf(container, this.comparison);
  }

  override has(container: unknown): boolean {
    return super.has(container) || this.get(container) !== undefined;
  }
}

/** Makes a comparison ask a customizer about each pair of children. */
export function customize(comparison: Comparison, customizer: CompareCustomizer): Comparison {
  comparison.partners = new Partners(comparison);
  comparison.ask = customizer;
  return comparison;
}
