<script setup lang="ts">
import { shallowRef, watchEffect } from 'vue'
import { useErrorCapture, type ErrorReport, type LazyErrorProps } from 'vue-ballast'
import ReportLink from './ReportLink.vue'

const props = defineProps<LazyErrorProps>()
const { capture } = useErrorCapture()
const report = shallowRef<ErrorReport>()
// It has been reported already, so this only gives that report.
watchEffect(async () => (report.value = await capture(props.error)))
</script>

<template>
  <div role="alert" class="stack">
    <p class="danger">Error loading component.</p>
    <p v-if="error instanceof Error" class="muted">{{ error.message }}</p>
    <p class="row">
      <button @click="retry">Retry</button> <button @click="reload">Reload the page</button><ReportLink :report />
    </p>
  </div>
</template>
