<script setup>
const { fault } = defineProps({ fault: { type: String, default: 'setup' } })
const [nothing, upstream] = [ref(), useRuntimeConfig().public.upstream]
if (fault === 'setup' && import.meta.server) throw new Error('The part failed')
if (fault === 'mounted') onMounted(() => nothing.value.name)
const isBrokenHere = fault === 'template' && import.meta.server
const price = fault === 'price' ? await $fetch(`${upstream}/price`, { retry: 0 }) : 'A part'
</script>

<template>
  <p class="part">{{ isBrokenHere ? nothing.name : price }}</p>
</template>
