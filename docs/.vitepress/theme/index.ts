import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import RunnableExample from './RunnableExample.vue';
import './site.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('RunnableExample', RunnableExample);
  },
} satisfies Theme;
