<script setup lang="ts">
import type { ErrorReport } from 'vue-ballast'
import ReportLink from './ReportLink.vue'

defineProps<{ report?: ErrorReport; reset: () => void }>()
</script>

<template>
  <div role="alert" class="stack">
    <p class="danger">{{ report?.message ?? 'This widget failed' }}.</p>
    <p class="row">
      <button @click="reset">Try again</button>
      <ReportLink :report />
    </p>
  </div>
</template>
