<script setup>
import { onMounted } from 'vue'

const props = defineProps({ breaksIn: String })

function breakIn(moment) {
  if (props.breaksIn === moment) throw new Error(`Broke in ${moment}`)
}

breakIn(import.meta.client ? 'hydration' : 'server')
onMounted(() => breakIn('mounted'))
</script>

<template>
  <button @click="breakIn('click')">{{ breaksIn }}</button>
</template>
