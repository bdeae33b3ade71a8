<script setup lang="ts">
import type { LazyErrorProps } from 'vue-ballast'

defineProps<LazyErrorProps>()
</script>

<template>
  <div role="alert" class="stack">
    <p class="danger">Error loading component.</p>
    <p v-if="error instanceof Error" class="muted">{{ error.message }}</p>
    <p class="row"><button @click="retry">Retry</button> <button @click="reload">Reload the page</button></p>
  </div>
</template>
