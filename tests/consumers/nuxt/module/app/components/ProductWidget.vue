<script setup lang="ts">
const { name } = defineProps<{ name: string }>()
const [id] = [useId(), useId()]
const price = ref('')

if (name === 'fatal') throw createError({ statusCode: 500, message: 'The shop is closed', fatal: true })
if (name === 'reviews') throw createError({ statusCode: 404, message: 'No reviews' })
if (name === 'static-bad') throw new Error('The build has no prices')
if (name === 'strict' || name === 'always') crash()
if (name === 'nuxts') onMounted(crash)
if (name === 'priced' || name === 'cached') {
  useHead({ title: 'The price' })
  const { data, error } = await useFetch<string>('/api/price')
  if (error.value) throw new Error('There is no price')
  price.value = data.value ?? ''
}

function crash(): never {
  throw new Error('The widget failed')
}
</script>

<template>
  <p :id class="price">{{ price }}</p>
</template>
