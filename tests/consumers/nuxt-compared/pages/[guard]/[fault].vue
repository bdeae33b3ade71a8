<script setup>
definePageMeta({
  middleware({ params }) {
    if (params.fault === 'middleware') throw new Error('The guard failed')
  },
})
const { guard, fault } = useRoute().params
const [nothing, draft, isMounted] = [ref(), ref(''), ref(false)]
onMounted(() => (isMounted.value = true))

if (fault === 'gone') throw createError({ statusCode: 404, message: 'No such product' })
if (fault === 'closed') throw createError({ statusCode: 503, message: 'The shop is closed' })
if (fault === 'thrown') throw new Error('The page failed')
if (fault === 'fetched') nothing.value = await $fetch(`${useRuntimeConfig().public.upstream}/absent`)
const { data: live } =
  fault === 'live' ? await useFetch(`${useRuntimeConfig().public.upstream}/price`, { retry: 0 }) : { data: ref('') }
if (fault === 'redirect') await navigateTo(`/${guard}/none`)
if (fault === 'hasty') navigateTo(`/${guard}/none`)
const lacksData = ['gone', 'thrown', 'fetched', 'redirect', 'hasty', 'template'].includes(fault)
const deepFault = { deep: 'setup', 'deep-template': 'template', stock: 'price' }[fault]
const widgetFault = { widget: 'setup', price: 'price', mounted: 'mounted' }[fault]

function crash() {
  throw new Error('The handler failed')
}
</script>

<template>
  <main :data-mounted="isMounted">
    <h1>{{ lacksData ? nothing.name : fault }}</h1>
    <output>{{ live.trim() }}</output>
    <input v-model="draft" />
    <button @click="crash">Crash</button>
    <NuxtLink :to="`/${guard}/hasty`">Hasty</NuxtLink>
    <FaultyPart v-if="deepFault" :fault="deepFault" />
    <ErrorBoundary v-if="widgetFault && guard === 'guarded'" server-fallback>
      <FaultyPart :fault="widgetFault" />
    </ErrorBoundary>
    <FaultyPart v-else-if="widgetFault" :fault="widgetFault" />
  </main>
</template>
