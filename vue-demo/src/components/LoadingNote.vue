<script setup lang="ts">
// defineAsyncComponent hands this the props meant for the real component.
defineOptions({ inheritAttrs: false })
</script>

<template>
  <p role="status" class="muted">Loading...</p>
</template>
