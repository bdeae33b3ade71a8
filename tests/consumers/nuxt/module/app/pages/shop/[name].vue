<script setup lang="ts">
definePageMeta({ layout: 'guarded' })
useHead({ title: 'The shop' })
const name = String(useRoute().params.name)
const isMounted = ref(false)
onMounted(() => (isMounted.value = true))

if (name === 'gone') throw createError({ statusCode: 404, message: 'No such product' })
if (name === 'thrown') throw new Error('The product page failed')
if (name === 'fetched') {
  const { error } = await useFetch('/api/absent')
  if (error.value) throw createError(error.value)
}
// It puts a dependency in this page's chunk, as a UI kit does. Nitro then empties the chunk's map, unless told not to.
useRequestURL()
</script>

<template>
  <main :data-mounted="isMounted">
    <h1>Product {{ name }}</h1>
    <NuxtErrorBoundary v-if="name === 'nuxts'">
      <ProductWidget :name />
      <template #error>Nuxt's fallback</template>
    </NuxtErrorBoundary>
    <ErrorBoundary v-else :server-fallback="name !== 'strict'"><ProductWidget :name /></ErrorBoundary>
    <LabelledField />
    <LabelledField />
    <template v-if="name === 'icon'">
      <ShopIcon />
      <ErrorBoundary server-fallback><LabelledField /></ErrorBoundary>
    </template>
    <ProductWidget v-if="name === 'cell' && isMounted" name="strict" />
  </main>
</template>
