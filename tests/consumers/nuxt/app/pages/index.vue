<script setup>
import { onMounted, ref } from 'vue'
import { ErrorBoundary, useErrorCapture, useTaskScheduler } from 'vue-ballast'
import { useRoute } from '#app'

const moments = useRoute().query.break?.split(',') ?? []
const { addTask } = useTaskScheduler()
const { capture, errorCount } = useErrorCapture()
const result = await addTask(() => 6 * 7)
const message = ref('waiting')
onMounted(async () => (message.value = (await capture(new Error('password=hunter2'))).message))
</script>

<template>
  <main>
    <output>{{ result }}, {{ message }}</output>
    <data v-if="message !== 'waiting'">{{ errorCount }}</data>
    <ErrorBoundary v-for="moment in moments" :key="moment"><FragileWidget :breaks-in="moment" /></ErrorBoundary>
  </main>
</template>
