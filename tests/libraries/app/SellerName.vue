<script setup>
defineProps({ order: Object })
</script>

<template>
  <p>{{ order.seller.name }}</p>
</template>
