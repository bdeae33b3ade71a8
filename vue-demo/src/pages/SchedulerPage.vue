<script setup lang="ts">
import { computed, onMounted, reactive, ref, watch } from 'vue'
import { httpRetry, useTaskList, useTaskScheduler, type TaskOptions } from 'vue-ballast'
import QueueSettings, { type Settings } from '../components/QueueSettings.vue'
import TaskTimeline from '../components/TaskTimeline.vue'
import { upload, type Network } from '../fake-server'

const settings = ref<Settings>({ delay: 0, priority: 0, failureRate: 20, concurrency: 2, rateLimit: 0 })
const startsAtOnce = ref(true)
const holdsQueue = ref(false)
const network = reactive<Network>({ isOffline: false, willStall: false })

const scheduler = useTaskScheduler({
  autoStart: false,
  concurrency: () => settings.value.concurrency,
  rateLimit: () => (settings.value.rateLimit ? { limit: settings.value.rateLimit, interval: 2000 } : undefined),
  online: () => !network.isOffline,
  stallTimeout: 1500,
  retry: httpRetry({ retries: 2, idempotent: true, delay: 600, holdQueue: () => holdsQueue.value }),
})
const { addTask, run, pause, resume, clearQueue, cancelAll, resetCounters } = scheduler
const { isIdle, isPaused, isRateLimited, workProgress, waitingTasks } = scheduler
const { tasks, clearFinished } = useTaskList(scheduler, { keep: 24 })

// With `autoStart: false`, a row's Retry also waits for `run()`, as do uploads that were added during a pause.
watch([isIdle, isPaused], () => startsAtOnce.value && run())

const counters = computed(() => ({
  Total: scheduler.totalTasks.value,
  Waiting: scheduler.waitingTasks.value,
  Running: scheduler.runningTasks.value,
  Completed: scheduler.completedTasks.value,
  Failed: scheduler.failedTasks.value,
  Cancelled: scheduler.cancelledTasks.value,
}))

const status = computed(() => {
  if (network.isOffline) return 'Offline. The uploads wait, and lose none of their tries.'
  if (isRateLimited.value) return 'Holding back, to spare the server.'
  const stalled = tasks.value.find(({ state, error }) => state === 'retrying' && error instanceof DOMException)
  return stalled ? `${stalled.name} stopped moving, and will be sent again.` : ''
})

const samples = ['harbour', 'beacon', 'regatta', 'low-tide', 'gulls', 'ferry', 'nets', 'sunset']
let showsSamples = true
let photos = 0

function addPhoto(name: string, failureRate: () => number, options?: TaskOptions): void {
  const size = Math.round(2e6 + Math.random() * 3e6)
  // The promise can be ignored: a final failure is logged and reported anyway.
  addTask((context) => upload(network, size, failureRate(), context), { ...options, name: `${name}.jpg`, size })
}

onMounted(() => {
  for (const name of samples) addPhoto(name, () => 0)
  network.willStall = true
  run()
})

function stallAnUpload(): void {
  if (isIdle.value) addUploads(1)
  network.willStall = true
}

function addUploads(count: number): void {
  if (showsSamples) {
    showsSamples = network.willStall = false
    cancelAll()
  }
  if (isIdle.value) {
    resetCounters()
    clearFinished()
  }
  const { delay, priority } = settings.value
  for (let added = 0; added < count; added++) {
    addPhoto(`photo-${++photos}`, () => settings.value.failureRate / 100, { delay, priority })
  }
  if (startsAtOnce.value) run()
}
</script>

<template>
  <h1>An upload queue</h1>
  <p class="muted">Each upload is a task. One that fails or stalls gets two more tries. Going offline costs none.</p>

  <section class="card" aria-label="Controls">
    <QueueSettings v-model="settings" />
    <div class="row">
      <button class="primary" @click="addUploads(6)">Add 6 uploads</button>
      <button @click="addUploads(1)">Add 1</button>
      <button @click="run">Run</button>
      <button @click="isPaused ? resume() : pause()">{{ isPaused ? 'Resume' : 'Pause' }}</button>
      <button :disabled="!waitingTasks" @click="clearQueue">Clear</button>
      <label class="inline"><input v-model="startsAtOnce" type="checkbox" /> Run when added</label>
      <label class="inline"><input v-model="holdsQueue" type="checkbox" /> A failure holds the queue</label>
    </div>
    <div class="row">
      <button @click="stallAnUpload">Stall an upload</button>
      <label class="inline"><input v-model="network.isOffline" type="checkbox" role="switch" /> Go offline</label>
    </div>
  </section>

  <section class="card" aria-label="Progress">
    <dl class="counters">
      <div v-for="(count, name) in counters" :key="name">
        <dt>{{ name }}</dt>
        <dd>{{ count }}</dd>
      </div>
    </dl>
    <p class="muted">The total leaves out cancelled uploads, and each batch starts from zero. The bar goes by bytes.</p>
    <progress :value="workProgress" aria-label="Bytes sent" />
    <p role="status" class="muted">{{ status }}</p>
    <TaskTimeline :tasks />
  </section>
</template>

<style scoped>
progress {
  width: 100%;
}
[role='status'] {
  min-height: 1.5em;
}
</style>
