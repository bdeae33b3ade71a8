<script setup lang="ts">
defineProps<{ error: unknown; retry: () => void }>()
</script>

<template>
  <div role="alert" class="stack">
    <p class="danger">Error loading component.</p>
    <p v-if="error instanceof Error" class="muted">{{ error.message }}</p>
    <p><button @click="retry">Retry</button></p>
  </div>
</template>
