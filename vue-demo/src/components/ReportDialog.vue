<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { useAsyncTask, useErrorCapture, type ErrorReport, type StackFrame } from 'vue-ballast'
import type { ResolvedFrame } from 'vue-ballast/node'

const props = defineProps<{ report: ErrorReport }>()
defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())

// Only the server has the source maps, so the line is known once the report has been delivered.
const { outbox } = useErrorCapture()
const { data: source, execute: findSource } = useAsyncTask(
  async ({ signal }) => {
    const response = await fetch('/api/errors', { signal })
    const { faultyLines } = (await response.json()) as { faultyLines?: Record<string, ResolvedFrame> }
    const frame = faultyLines?.[props.report.reference]
    return frame && `${frame.file?.split('/').pop()}:${frame.line}\n${frame.code}`
  },
  { expected: () => true },
)
watch(
  () => outbox.value.delivered,
  () => findSource(),
  { immediate: true },
)

function listFrames(frames: StackFrame[]): string {
  const place = ({ file, line, column }: StackFrame): string =>
    [file?.split('/').pop(), line, column].filter(Boolean).join(':')
  return frames.map((frame) => `${frame.function ?? '(anonymous)'}  ${place(frame)}`).join('\n')
}

const parts = computed(() => {
  const { frames, causes, context, breadcrumbs = [], componentTrail = [], phase } = props.report
  const all = {
    Source: source.value,
    Component: phase && `${componentTrail.join(' < ')}, in its ${phase}`,
    Frames: listFrames(frames),
    Causes: causes.map((cause) => `${cause.name}: ${cause.message}\n${listFrames(cause.frames)}`).join('\n\n'),
    Context: JSON.stringify(context, null, 2),
    Breadcrumbs: breadcrumbs.map(({ category, message }) => `${category}: ${message}`).join('\n'),
  }
  // The odd pieces are the redactions.
  return Object.entries(all).flatMap(([title, text]) => (text ? { title, pieces: text.split(/(\[redacted\])/) } : []))
})
</script>

<template>
  <dialog ref="dialog" class="card" aria-labelledby="report-title" @close="$emit('close')">
    <form method="dialog" class="row spread">
      <h2 id="report-title">Report {{ report.reference }}</h2>
      <button>Close</button>
    </form>
    <p>
      <b>{{ report.name }}:</b> {{ report.message }} <span class="badge">×{{ report.count }}</span>
    </p>
    <section v-for="{ title, pieces } in parts" :key="title">
      <h3>{{ title }}</h3>
      <pre><component :is="index % 2 ? 'mark' : 'span'" v-for="(piece, index) in pieces" :key="index">{{ piece }}</component></pre>
    </section>
  </dialog>
</template>

<style scoped>
dialog {
  width: 44rem;
  color: inherit;
}
dialog:not([open]) {
  display: none;
}
dialog::backdrop {
  background: #0008;
}
pre {
  margin: 0.25rem 0 0;
  padding: 0.6rem;
  border-radius: 0.5rem;
  background: var(--page);
}
</style>
