import { expect, test } from 'vitest';
import { mergeSources } from './index.js';

const policies = { replacing: 'replace', keeping: 'keep', 'with a customizer': () => undefined };

test.each(Object.entries(policies))(
  '%s, what every object inherits does not become own data',
  (_, policy) => {
    for (const inherited of [1, { shared: true }]) {
      Reflect.set(Object.prototype, 'everywhere', inherited);
      let merged;
      try {
        merged = mergeSources({}, [{ a: { b: 2 } }], policy);
      } finally {
        Reflect.deleteProperty(Object.prototype, 'everywhere');
      }
      expect(merged).toEqual({ a: { b: 2 } });
    }
  },
);
