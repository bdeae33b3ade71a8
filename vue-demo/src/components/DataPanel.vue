<script setup lang="ts">
defineProps<{ dataToDisplay: Record<string, number> }>()
</script>

<template>
  <dl class="counters">
    <div v-for="(value, day) in dataToDisplay" :key="day">
      <dt>{{ day }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
</template>
