import type { DefaultTheme } from 'vitepress';
import { REFERENCE } from '../../scripts/docs/places.js';
import { readDoc } from '../../scripts/workspace/jsdoc.js';
import { listMethods } from '../../scripts/workspace/packages.js';

const methods = new Map(listMethods().map((method) => [`${REFERENCE}/${method.id}.md`, method]));

export const search: DefaultTheme.LocalSearchOptions = {
  // A method is one entry: its name and first sentence, found by its keywords too. The rest of its page is noise.
  _render(source, env, md) {
    const method = methods.get(env.relativePath);
    if (!method) return md.render(source, env);
    const { summary, keywords } = readDoc(method);
    const words = method.id.replace(/[A-Z]/g, ' $&');
    return md
      .render(`# ${method.id}: ${summary}\n\n${[words, ...keywords].join(', ')}`, env)
      .replace(/href="#[^"]*"/, `href="#${method.id.toLowerCase()}"`);
  },
  // These functions are sent to the browser as text, so they can use nothing from this file.
  miniSearch: {
    options: {
      processTerm: (term) => (/^(?:an?|the|of|how|i|do|my)$/i.test(term) ? null : term.toLowerCase()),
    },
    searchOptions: {
      boost: { text: 3, title: 1, titles: 0.5 },
      boostDocument(id, term) {
        const name = /\/reference\/(\w+)/.exec(id)?.[1].toLowerCase();
        if (!name) return 0.3;
        // In a family, such as uniq, uniqBy and uniqWith, the plain method has the shortest name.
        return (name === term ? 3 : 1) * (1 + 4 / (name.length + 2));
      },
    },
  },
};
