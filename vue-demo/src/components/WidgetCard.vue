<script setup lang="ts">
defineProps<{ title: string; note: string }>()
const isBroken = defineModel<boolean>({ required: true })
</script>

<template>
  <section class="card" :aria-label="title">
    <div class="row spread">
      <h2>{{ title }}</h2>
      <button @click="isBroken = !isBroken">{{ isBroken ? 'Mend' : 'Break' }}</button>
    </div>
    <p class="muted">{{ note }}</p>
    <slot />
  </section>
</template>
