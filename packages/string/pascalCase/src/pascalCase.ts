import { upperFirstCharacter } from '@dashlet/characters';
import { camelCase } from 'dashlet.camelcase';

/**
 * Runs the words of a text together, with a capital on each. It is `camelCase` with a capital first letter.
 *
 * @example
 * pascalCase('shipping-address'); // => 'ShippingAddress'
 * pascalCase('XMLHttpRequest'); // => 'XmlHttpRequest'
 */
export function pascalCase(text?: string | null): string {
  return upperFirstCharacter(camelCase(text));
}
