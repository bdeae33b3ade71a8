<script setup lang="ts">
import { HttpError, wait } from '../fake-server'

const props = defineProps<{ isBroken: boolean }>()

await wait(600)
if (props.isBroken) throw new HttpError(502, 'The forecast service is down')
</script>

<template>
  <p class="figure">+12%</p>
</template>
