import { isObjectLike, isPlainObject } from '@dashlet/tag';

/**
 * Tells whether a value looks like a DOM element: an object that is not plain and whose `nodeType` is 1.
 *
 * @param [value] Anything. No DOM is needed, so the elements of jsdom and of other frames count.
 * @returns `true` for an element, and `false` for a text node or a document.
 * @see isPlainObject, isObjectLike
 * @keywords DOM node, HTML element, element check
 * @example
 * isElement(new (class Div { nodeType = 1; })()); // => true
 * isElement({ nodeType: 1 }); // => false
 */
export function isElement<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, which this one would narrow to `never` on failing.
export function isElement<T>(value?: T): value is T & object & { readonly nodeType: 1 };
export function isElement(value?: unknown): boolean {
  return isObjectLike(value) && (value as { nodeType?: unknown }).nodeType === 1 && !isPlainObject(value);
}
