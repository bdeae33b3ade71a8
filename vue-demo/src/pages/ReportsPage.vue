<script setup lang="ts">
import { computed, ref } from 'vue'
import { defineLazyComponent, useErrorCapture } from 'vue-ballast'
import { useRoute } from 'vue-router'
import LoadFailure from '../components/LoadFailure.vue'
import OutboxPanel from '../components/OutboxPanel.vue'
import { useReportHistory } from '../composables/useReportHistory'
import { HttpError, wait } from '../fake-server'

const ReportDialog = defineLazyComponent({
  loader: () => import('../components/ReportDialog.vue'),
  errorComponent: LoadFailure,
  retry: 2,
})

const { capture } = useErrorCapture()
const { reports, clear } = useReportHistory()
/** The references that the server has. */
const arrived = ref<string[]>()
const search = ref(String(useRoute().query.ref ?? ''))
const openId = ref<string>()

const found = computed(() => {
  const text = search.value.trim().toLowerCase()
  return reports.value.filter(({ reference, message }) => `${reference} ${message}`.toLowerCase().includes(text))
})
const opened = computed(() => reports.value.find(({ id }) => id === openId.value))

function throwFromTimer(): void {
  setTimeout(() => {
    throw new RangeError('The countdown went below zero')
  })
}

function floatPromise(): void {
  wait(10).then(() => Promise.reject(new Error('Nobody waited for this promise')))
}

function captureWithSecrets(): void {
  const cause = new HttpError(502, 'POST /pay?order=1042&token=tk_51Hx9 failed')
  const context = { order: 1042, password: 'hunter2' }
  capture(new Error('The payment did not go through', { cause }), context)
}
</script>

<template>
  <h1>Every error, as one report</h1>
  <p class="muted">Repeats are counted, secrets are taken out, and nothing is lost while the server is down.</p>

  <div class="columns">
    <section class="card">
      <h2>Cause an error</h2>
      <div class="row">
        <button @click="throwFromTimer">Throw from a timer</button>
        <button @click="floatPromise">Float a promise</button>
        <RouterLink v-slot="{ navigate }" to="/admin" custom>
          <button @click="navigate">Throw from a route guard</button>
        </RouterLink>
        <button @click="captureWithSecrets">Capture one with secrets</button>
      </div>
    </section>
    <OutboxPanel @arrived="arrived = $event" />
  </div>

  <section class="card" aria-label="Reports">
    <div class="row spread">
      <input v-model="search" type="search" placeholder="Reference or message" aria-label="Search reports" />
      <button :disabled="reports.length === 0" @click="clear">Clear</button>
    </div>
    <p v-if="found.length === 0" class="muted">{{ reports.length ? 'No report matches.' : 'No errors so far.' }}</p>
    <ul v-else class="rows">
      <li v-for="report in found" :key="report.id">
        <button @click="openId = report.id">
          <span>
            <b>{{ report.name }}:</b> {{ report.message }} <span class="badge">×{{ report.count }}</span>
          </span>
          <span class="muted">
            <code>{{ report.reference }}</code> · {{ report.source }} · {{ report.kind }}
            <template v-if="arrived"
              >· {{ arrived.includes(report.reference) ? 'arrived' : 'not on the server yet' }}</template
            >
          </span>
        </button>
      </li>
    </ul>
    <ReportDialog v-if="opened" :report="opened" @close="openId = undefined" />
  </section>
</template>

<style scoped>
li button {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 1rem;
  width: 100%;
  text-align: left;
  overflow-wrap: anywhere;
}
</style>
