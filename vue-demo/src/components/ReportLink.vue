<script setup lang="ts">
import type { ErrorReport } from 'vue-ballast'

defineProps<{ report?: ErrorReport }>()
</script>

<template>
  <RouterLink v-if="report" :to="{ path: '/reports', query: { ref: report.reference } }">
    Report {{ report.reference }}
  </RouterLink>
</template>
