import { defineConfig } from 'vitepress';
import { REFERENCE } from '../../scripts/docs/places.js';
import { dashletMarkdown } from './markdown.js';
import { search } from './search.js';
import { guideSidebar, methodSidebar } from './sidebar.js';

const methods = methodSidebar();

export default defineConfig({
  title: 'dashlet',
  description: 'Every utility method as its own typed, independently versioned npm package.',
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: '/logo.svg' }]],
  // One script holds the sidebar, instead of a copy in every page.
  metaChunk: true,
  // With attributes on, an object literal at the end of a paragraph would vanish.
  markdown: { attrs: { disable: true }, config: dashletMarkdown },
  // The search index is one chunk, which loads when the search opens.
  vite: { build: { chunkSizeWarningLimit: 1500 } },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Methods', link: '/methods', activeMatch: `^/(methods|${REFERENCE}/)` },
      { text: 'Migrate', link: '/migrate' },
      { text: 'Differences', link: '/differences' },
    ],
    sidebar: { '/': guideSidebar(), '/methods': methods, [`/${REFERENCE}/`]: methods },
    search: { provider: 'local', options: search },
    footer: { message: 'Released under the MIT licence.' },
  },
});
