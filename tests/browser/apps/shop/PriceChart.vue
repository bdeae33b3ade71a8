<script setup>
import { sentence } from './shared-words.js'

defineProps({ unit: String })
</script>

<template>
  <p>{{ sentence('Prices by the', unit) }}</p>
</template>

<style scoped>
p {
  color: rgb(1, 2, 3);
}
</style>
