<script setup lang="ts">
import { onMounted, ref } from 'vue'
import { HttpError } from '../fake-server'

const props = defineProps<{ start: number; fault: 'render' | 'mounted' | 'click' | 'missing' | false }>()
const count = ref(props.start)

function format(value: number): string {
  if (props.fault === 'render') throw new TypeError('The order count is not a number')
  if (props.fault === 'missing') throw new HttpError(404, 'No warehouse has the id 42')
  return value.toLocaleString('en')
}

function refresh(): void {
  if (props.fault === 'click') throw new Error('The refunds could not be refreshed')
  count.value++
}

onMounted(() => {
  if (props.fault === 'mounted') throw new Error('The visitor feed refused to connect')
})
</script>

<template>
  <p class="row spread">
    <span class="figure">{{ format(count) }}</span>
    <button @click="refresh">Refresh</button>
  </p>
</template>
