<script setup>
const build = import.meta.env.VITE_BUILD
</script>

<template>
  <p>About build {{ build }}</p>
</template>
