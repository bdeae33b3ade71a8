<script setup lang="ts">
import { useAsyncTask, useErrorCapture } from 'vue-ballast'

const props = defineProps<{ reference?: string; destination?: string }>()

const { flush } = useErrorCapture()
const { execute: sendReport, data: wasSent, isLoading } = useAsyncTask(() => flush())

function reload(): void {
  // The destination comes from the address bar, and must not lead to another site.
  const isOwnPath = /^\/(?!\/)[^\s\\]*$/.test(props.destination ?? '')
  location.assign(isOwnPath ? props.destination! : '/')
}
</script>

<template>
  <section class="card">
    <h1>That page could not be opened</h1>
    <p v-if="reference">
      If you get in touch, quote the reference
      <RouterLink :to="{ path: '/reports', query: { ref: reference } }">{{ reference }}</RouterLink>.
    </p>
    <p class="row">
      <button class="primary" @click="$router.push('/')">Home</button>
      <button @click="reload">Reload</button>
      <button v-if="reference" @click="sendReport()">Send report</button>
    </p>
    <p role="status" class="muted">
      <template v-if="isLoading">Sending…</template>
      <template v-else-if="wasSent">The report has been sent.</template>
      <template v-else-if="wasSent === false"
        >The server is not answering. The report is kept, and will follow.</template
      >
    </p>
  </section>
</template>
