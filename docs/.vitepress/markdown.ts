// The pages are written to be read in the repository too. These rules fit them to the site.
import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';
import { DOCS, REFERENCE } from '../../scripts/docs/places.js';
import { listMethods } from '../../scripts/workspace/packages.js';

/** A block marked `js run` can be edited and run. */
function runnableBlocks(md: MarkdownRenderer): void {
  md.core.ruler.push('runnable-blocks', ({ tokens }) => {
    for (const token of tokens) {
      if (token.type !== 'fence' || token.info.trim() !== 'js run') continue;
      token.type = 'html_block';
      token.content = `<RunnableExample encoded="${encodeURIComponent(token.content.trimEnd())}" />\n`;
    }
  });
}

/** Vue would take `{{ }}` in inline code for an expression, and a browser would break a line inside `--flag`. */
function literalCode(md: MarkdownRenderer): void {
  md.renderer.rules.code_inline = (tokens, index) => {
    const { content } = tokens[index];
    return `<code v-pre${/^--[\w-]+$/.test(content) ? ' class="flag"' : ''}>${md.utils.escapeHtml(content)}</code>`;
  };
}

/** A link to a method's source leads to its page. One to another file outside docs/ becomes plain text. */
function repositoryLinks(md: MarkdownRenderer): void {
  const pages = new Map(listMethods().map(({ entry, id }) => [entry, `/${REFERENCE}/${id}`]));
  md.core.ruler.push('repository-links', ({ tokens, env }) => {
    const inline = tokens.flatMap(({ children }) => children ?? []);
    for (const [index, token] of inline.entries()) {
      const href = token.type === 'link_open' ? token.attrGet('href') : null;
      if (!href?.startsWith('../') || !env.path) continue;
      const target = resolve(dirname(env.path), href.split('#')[0]);
      // A link to a missing file is kept, so that the build reports it.
      if (!relative(DOCS, target).startsWith('..') || !existsSync(target)) continue;

      const page = pages.get(target);
      const close = inline.slice(index).find(({ type }) => type === 'link_close');
      if (page) token.attrSet('href', page);
      else if (close) token.type = close.type = 'text';
    }
  });
}

export function dashletMarkdown(md: MarkdownRenderer): void {
  runnableBlocks(md);
  literalCode(md);
  repositoryLinks(md);
}
