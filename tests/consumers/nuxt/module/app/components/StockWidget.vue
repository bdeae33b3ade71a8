<script setup lang="ts">
const props = defineProps<{ user: string }>()
const { data, execute } = useAsyncTask(async () => (await new Promise((done) => setTimeout(done, 5)), 'in stock'))
await execute()
if (import.meta.server && props.user) throw new Error(`The stock is secret from ${props.user}`)
</script>

<template>
  <p id="stock">{{ data }}</p>
</template>
