<script setup>
defineOptions({ inheritAttrs: false })
</script>

<template>
  <slot />
</template>
