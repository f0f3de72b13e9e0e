<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, onUnmounted, ref } from 'vue';
import { highlight } from '../playground/highlight.js';
import type { Line } from '../playground/messages.js';
import { runExample } from '../playground/run.js';

const props = defineProps<{ encoded: string }>();
const original = decodeURIComponent(props.encoded);
const code = ref(original);
// The last newline gives an empty last line its height.
const spans = computed(() => highlight(`${code.value}\n`));
const lines = ref<Line[]>([]);
const state = ref<'idle' | 'running' | 'ended'>('idle');
let stop: (() => void) | undefined;

function run(): void {
  stop?.();
  lines.value = [];
  state.value = 'running';
  stop = runExample(withBase('/playground.js'), code.value, {
    onLine: (line) => lines.value.push(line),
    onEnd: () => (state.value = 'ended'),
  });
}

function reset(): void {
  stop?.();
  code.value = original;
  lines.value = [];
  state.value = 'idle';
}

onUnmounted(() => stop?.());
</script>

<template>
  <div class="example">
    <div class="editor">
      <div class="coloured" aria-hidden="true">
        <span v-for="({ text, kind }, index) in spans" :key="index" :class="kind" v-text="text" />
      </div>
      <textarea
        v-model="code"
        aria-label="Example code"
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        spellcheck="false"
        @keydown.ctrl.enter.prevent="run"
        @keydown.meta.enter.prevent="run"
      />
    </div>
    <div class="actions">
      <button type="button" class="run" title="Ctrl+Enter" @click="run">Run</button>
      <button type="button" :disabled="code === original && state === 'idle'" @click="reset">Reset</button>
      <span class="hint">{{ state === 'running' ? 'Running…' : 'Edit, and use any method' }}</span>
    </div>
    <div class="output" role="log" aria-label="Output" :aria-busy="state === 'running'">
      <div v-for="({ kind, source, text }, index) in lines" :key="index" class="line" :class="kind">
        <div v-if="source" class="source" v-text="source" />
        <samp v-text="text" />
      </div>
      <div v-if="state === 'ended' && lines.length === 0" class="line source">No output.</div>
    </div>
  </div>
</template>

<style scoped src="./example.css"></style>
