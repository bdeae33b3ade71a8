<script setup lang="ts">
definePageMeta({
  middleware({ params }) {
    if (params.kind === 'guarded') throw new Error('The guard failed')
  },
})
if (useRoute().params.kind === 'broken') throw new Error('The page failed')
throw createError({ statusCode: 404, message: 'No such page' })
</script>

<template>
  <p>Never shown</p>
</template>
