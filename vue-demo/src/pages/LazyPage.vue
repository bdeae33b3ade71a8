<script setup lang="ts">
import { defineAsyncComponent, ref, shallowRef, watch } from 'vue'
import { defineLazyComponent, ErrorBoundary } from 'vue-ballast'
import LoadFailure from '../components/LoadFailure.vue'
import LoadingNote from '../components/LoadingNote.vue'
import ReportLink from '../components/ReportLink.vue'
import { wait } from '../fake-server'

const network = ref<'slow' | 'flaky' | 'down' | 'hung'>('slow')
const sales = { Mon: 12, Tue: 19, Wed: 15, Thu: 27, Fri: 22 }

async function crossNetwork(attempt: number): Promise<void> {
  await wait(network.value === 'hung' ? 6000 : 1000)
  if (network.value !== 'slow' && (network.value !== 'flaky' || attempt < 3)) throw new TypeError('Failed to fetch')
}

function definePanel() {
  let attempts = 0
  return defineAsyncComponent({
    loader: () => crossNetwork(++attempts).then(() => import('../components/DataPanel.vue')),
    loadingComponent: LoadingNote,
    delay: 0,
    // SafeRouterView has a Suspense, under which Vue would not show the loading component.
    suspensible: false,
  })
}

const chartAttempts = ref(0)
let hasChartLoaded = false

async function loadChart() {
  await crossNetwork(++chartAttempts.value)
  hasChartLoaded = true
  return import('../components/SalesChart.vue')
}

function defineChart() {
  return defineLazyComponent({
    suspensible: false,
    loader: loadChart,
    loadingComponent: LoadingNote,
    errorComponent: LoadFailure,
    delay: 200,
    timeout: 2000,
    retry: 2,
  })
}

// An app defines these once. The demo does it anew for each network, since a loaded component stays loaded.
const DataPanel = shallowRef(definePanel())
const SalesChart = shallowRef(defineChart())
const panelClicks = ref(0)
const showsChart = ref(false)

watch(network, () => {
  DataPanel.value = definePanel()
  panelClicks.value = chartAttempts.value = 0
  // A chart that has failed stays, so that its Retry can try the new network.
  if (!hasChartLoaded) return
  SalesChart.value = defineChart()
  hasChartLoaded = showsChart.value = false
})
</script>

<template>
  <h1>Components that load late</h1>
  <label class="inline">
    The network is
    <select v-model="network">
      <option value="slow">slow</option>
      <option value="flaky">flaky: it fails twice</option>
      <option value="down">down</option>
      <option value="hung">hung</option>
    </select>
  </label>

  <div class="columns">
    <section class="card" aria-label="Plain">
      <h2>Vue’s <code>defineAsyncComponent</code></h2>
      <p class="muted">One try for each click, and no time limit. A boundary shows its failure.</p>
      <p><button class="primary" @click="panelClicks++">Load Data</button></p>
      <ErrorBoundary v-if="panelClicks" :reset-keys="[panelClicks]">
        <DataPanel :data-to-display="sales" />
        <template #fallback="{ report }"
          ><p role="alert" class="row"><span class="danger">Error loading component.</span> <ReportLink :report /></p
        ></template>
      </ErrorBoundary>
    </section>

    <section class="card" aria-label="With retries">
      <h2><code>defineLazyComponent</code></h2>
      <p class="muted">Prefetched on hover or focus. It gives each try two seconds, and retries twice.</p>
      <p class="row">
        <button
          class="primary"
          @pointerenter="SalesChart.prefetch"
          @focus="SalesChart.prefetch"
          @click="showsChart = true"
        >
          Load Chart
        </button>
        <span class="muted">Tries: {{ chartAttempts }}</span>
      </p>
      <SalesChart v-if="showsChart" :data-to-display="sales" />
    </section>
  </div>
</template>
