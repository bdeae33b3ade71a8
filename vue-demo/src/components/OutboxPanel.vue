<script setup lang="ts">
import { computed, watch } from 'vue'
import { useAsyncTask, useErrorCapture } from 'vue-ballast'

const emit = defineEmits<{ arrived: [references: string[]] }>()
const { outbox, flush } = useErrorCapture()

const { data: server, execute: ask } = useAsyncTask(
  async ({ signal }, change?: { isDown: boolean }) => {
    const response = await fetch('/api/errors', {
      signal,
      method: change ? 'PUT' : 'GET',
      body: JSON.stringify(change),
    })
    return (await response.json()) as { isDown: boolean; references: string[] }
  },
  { expected: () => true },
)
watch(
  () => outbox.value.delivered,
  () => ask(),
  { immediate: true },
)

watch(server, (state) => state && emit('arrived', state.references))

async function setOutage(event: Event): Promise<void> {
  const isDown = (event.target as HTMLInputElement).checked
  await ask({ isDown })
  // It would drain by itself, but its backoff may have grown to a minute.
  if (!isDown) await flush()
}

const counters = computed(() => ({
  Waiting: outbox.value.pending,
  Delivered: outbox.value.delivered,
  'On server': server.value?.references.length ?? '?',
}))
</script>

<template>
  <section class="card" aria-label="Outbox">
    <div class="row spread">
      <h2>Outbox</h2>
      <label class="inline">
        <input type="checkbox" role="switch" :checked="server?.isDown" @change="setOutage" /> Server outage
      </label>
    </div>
    <dl class="counters">
      <div v-for="(count, name) in counters" :key="name">
        <dt>{{ name }}</dt>
        <dd>{{ count }}</dd>
      </div>
    </dl>
    <p class="muted">Delivered counts from this page's loading. The server's count is of all visitors.</p>
  </section>
</template>
