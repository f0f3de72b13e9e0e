import { upperFirstCharacter } from '@dashlet/characters';
import { camelCase } from 'dashlet.camelcase';

/**
 * Runs the words of a text together, with a capital on each. It is `camelCase` with a capital first letter.
 *
 * @param [text] Prose, or an identifier in any style. By default, empty.
 * @returns The words as one identifier that begins with a capital.
 * @see camelCase, startCase, upperFirst
 * @keywords pascal case, upper camel case, class name, component name
 * @example
 * pascalCase('shipping-address'); // => 'ShippingAddress'
 * pascalCase('XMLHttpRequest'); // => 'XmlHttpRequest'
 */
export function pascalCase(text?: string | null): string {
  return upperFirstCharacter(camelCase(text));
}
