<script setup lang="ts">
// As Nuxt Icon does. Nuxt strips the call from the page's build, so the two sides count runs of ids differently.
onServerPrefetch(() => {})
</script>

<template>
  <i />
</template>
