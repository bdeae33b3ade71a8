<script setup>
defineProps({ unit: String })
</script>

<template>
  <p>Prices by the {{ unit }}</p>
</template>

<style scoped>
p {
  color: rgb(1, 2, 3);
}
</style>
