<script setup lang="ts">
import type { ErrorReport } from 'vue-ballast'

defineProps<{ report?: ErrorReport; reset: () => void }>()
</script>

<template>
  <div role="alert" class="stack">
    <p class="danger">{{ report?.message ?? 'This widget failed' }}.</p>
    <p class="row">
      <button @click="reset">Try again</button>
      <RouterLink v-if="report" :to="{ path: '/reports', query: { ref: report.reference } }">
        Report {{ report.reference }}
      </RouterLink>
    </p>
  </div>
</template>
