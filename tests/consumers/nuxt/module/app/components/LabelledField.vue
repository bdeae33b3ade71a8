<script setup lang="ts">
const id = useId()
const idInPage = ref('')
onMounted(() => (idInPage.value = id))
</script>

<template>
  <input :id :data-id-in-page="idInPage" />
</template>
