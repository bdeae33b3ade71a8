<script setup lang="ts">
defineProps<{ userId: number }>()
defineEmits<{ saved: [name: string] }>()
defineSlots<{ footer(props: { age: number }): unknown }>()
defineExpose({ refresh: (): boolean => true })
</script>

<template>
  <slot name="footer" :age="userId" />
</template>
