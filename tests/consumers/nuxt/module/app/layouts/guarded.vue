<script setup lang="ts">
const route = useRoute()
const when = computed(() => (route.query.when ? () => route.query.when === 'always' : undefined))
</script>

<template>
  <div>
    <nav>
      <NuxtLink v-for="name in ['fine', 'gone', 'fatal', 'thrown']" :key="name" :to="`/shop/${name}`">
        {{ name }}
      </NuxtLink>
    </nav>
    <RouteErrorBoundary server-fallback preserve="deep" :when><slot /></RouteErrorBoundary>
  </div>
</template>
