<script setup lang="ts">
defineProps<{ amount: number; currency: string }>()
</script>

<template>
  <span>{{ new Intl.NumberFormat('en', { style: 'currency', currency }).format(amount) }}</span>
</template>
