<script setup lang="ts">
defineProps<{ dataToDisplay: Record<string, number> }>()
</script>

<template>
  <figure aria-label="Sales by day">
    <p v-for="(value, day) in dataToDisplay" :key="day">
      <b>{{ value }}</b>
      <i :style="{ height: `${value * 4}px` }" />
      {{ day }}
    </p>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  align-items: end;
  gap: 0.75rem;
}
p {
  display: grid;
  flex: 1;
  text-align: center;
}
i {
  border-radius: 0.3rem 0.3rem 0 0;
  background: #19a974;
}
</style>
