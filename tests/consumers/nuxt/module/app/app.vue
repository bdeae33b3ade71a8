<script setup lang="ts">
const guardsPages = 'guarded' in useRoute().query
</script>

<template>
  <NuxtLayout>
    <RouteErrorBoundary v-if="guardsPages" server-fallback preserve="deep"><NuxtPage /></RouteErrorBoundary>
    <NuxtPage v-else />
  </NuxtLayout>
</template>
