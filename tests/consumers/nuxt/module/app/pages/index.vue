<script setup lang="ts">
const user = String(useRoute().query.user ?? '')
useErrorCapture().setUser({ id: user })

function crash(): never {
  throw new Error('The handler failed')
}

// @ts-expect-error -- It would pass if the auto-imports were untyped.
const _refused = () => useTaskScheduler({ concurrency: 'many' })
const _jobs = () => {
  // @ts-expect-error -- Likewise.
  void createJobQueue({ name: 'notes', handlers: { save: (text: string) => text } }).add('save', 7)
}
</script>

<template>
  <main>
    <ErrorBoundary server-fallback><StockWidget :user /></ErrorBoundary>
    <!-- @vue-expect-error -->
    <ErrorBoundary v-if="false" :reset-keys="7" />
    <button @click="crash">Crash</button>
    <NuxtLink to="/guarded">Guarded</NuxtLink>
    <NuxtLink to="/about">About</NuxtLink>
    <footer>The end</footer>
  </main>
</template>
