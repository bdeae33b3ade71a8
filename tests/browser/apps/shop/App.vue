<script setup>
import { h, ref } from 'vue'
import { defineLazyComponent, ErrorBoundary } from 'vue-ballast'
import OrderForm from './OrderForm.vue'

const PriceChart = defineLazyComponent({
  loader: () => import('./PriceChart.vue'),
  errorComponent: ({ retry }) => h('button', { onClick: retry }, 'Retry'),
  retry: { retries: 2, delay: 50 },
})
const showsChart = ref(false)
</script>

<template>
  <RouterLink to="/about?from=home">About</RouterLink>
  <main><RouterView /></main>
  <button @click="showsChart = true">Show chart</button>
  <aside><PriceChart v-if="showsChart" unit="kg" /></aside>
  <ErrorBoundary preserve><OrderForm /></ErrorBoundary>
</template>
