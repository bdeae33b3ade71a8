<script setup lang="ts">
import { ref, watch } from 'vue'
import { usePolling } from 'vue-ballast'
import { isOffline, jobs } from '../notes'

const { rows, isDurable } = jobs
const draft = ref('')

const { data: arrived, refresh } = usePolling(
  async ({ signal }): Promise<{ id: string; text: string }[]> => {
    const response = await fetch('/api/notes', { signal })
    if (!response.ok) throw response
    return response.json()
  },
  { interval: 5000 },
)
watch(() => rows.value.length, refresh)

async function save(): Promise<void> {
  const text = draft.value
  await jobs.add('saveNote', text, { label: text, group: 'notes' })
  // Only once it is stored, and not if the next note has been begun.
  if (draft.value === text) draft.value = ''
}
</script>

<template>
  <h1>Notes that outlive the page</h1>
  <p class="muted">Go offline, write some notes, and reload or close the tab. Back online, they arrive in order.</p>

  <form class="card" @submit.prevent="save">
    <label>Note <input v-model="draft" required maxlength="200" /></label>
    <div class="row spread">
      <button class="primary">Save</button>
      <label class="inline"><input v-model="isOffline" type="checkbox" role="switch" /> Go offline</label>
    </div>
    <p v-if="!isDurable" class="danger">This browser cannot store them, so they end with the page.</p>
  </form>

  <div class="columns">
    <section class="card" aria-label="On this device">
      <h2>On this device</h2>
      <p v-if="rows.length === 0" class="muted">Nothing waits.</p>
      <ul v-else class="rows">
        <li v-for="{ id, label, state } in rows" :key="id" class="row">
          <span class="text">{{ label }}</span>
          <span :class="state === 'failed' ? 'danger' : 'muted'">{{ state }}</span>
          <button v-if="state === 'failed'" @click="jobs.retry(id)">Retry</button>
          <button @click="$event.detail > 1 || jobs.cancel(id)">Discard</button>
        </li>
      </ul>
    </section>
    <section class="card" aria-label="On the server">
      <h2>On the server</h2>
      <p v-if="!arrived?.length" class="muted">Nothing has arrived.</p>
      <ul v-else class="rows">
        <li v-for="{ id, text } in arrived" :key="id" class="text">{{ text }}</li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.text {
  flex: 1;
  overflow-wrap: anywhere;
}
li button {
  padding-block: 0.1rem;
}
</style>
