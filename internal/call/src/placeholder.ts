/** A value that keeps an argument's position open. The brand exists in types alone. */
export interface Placeholder {
  readonly 'dashlet.placeholder': true;
}

/** A function whose placeholder can be read and replaced. */
export interface HasPlaceholder {
  get placeholder(): Placeholder;
  set placeholder(value: unknown);
}

/** The default placeholder. Any object or function that has it as an own key stands for it. */
export const PLACEHOLDER = /* @__PURE__ */ Symbol.for('dashlet.placeholder') as symbol & Placeholder;

function isDefault(value: unknown): boolean {
  if (typeof value !== 'function' && (typeof value !== 'object' || value === null))
    return value === PLACEHOLDER;
  try {
    return PLACEHOLDER in value && Object.prototype.hasOwnProperty.call(value, PLACEHOLDER);
  } catch {
    // A revoked proxy and a window of another origin refuse the question, and are ordinary arguments.
    return false;
  }
}

/** Whether an argument keeps its position open, given the placeholder in force. */
export function isOpen(value: unknown, placeholder: unknown): boolean {
  return value === placeholder || (isDefault(value) && isDefault(placeholder));
}

/** The positions of the placeholders among some arguments. */
export function findSlots(args: readonly unknown[], placeholder: unknown): number[] {
  const slots: number[] = [];
  for (let index = 0; index < args.length; index++) {
    if (isOpen(args[index], placeholder)) slots.push(index);
  }
  return slots;
}
