<script setup>
defineProps({ order: Object })
</script>

<template>
  <p>{{ order.buyer.name }}</p>
</template>
