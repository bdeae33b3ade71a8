<script setup>
const route = useRoute()
</script>

<template>
  <NuxtLayout :name="route.params.guard === 'guarded' ? 'guarded' : 'bare'"><NuxtPage /></NuxtLayout>
</template>
