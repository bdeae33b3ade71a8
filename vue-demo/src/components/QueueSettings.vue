<script setup lang="ts">
export interface Settings {
  delay: number
  priority: number
  failureRate: number
  concurrency: number
  rateLimit: number
}

const settings = defineModel<Settings>({ required: true })

const sliders = [
  { key: 'delay', label: 'Delay', min: 0, max: 2000, step: 250, describe: (value: number) => `${value} ms` },
  { key: 'priority', label: 'Priority', min: 0, max: 5, step: 1, describe: String },
  { key: 'failureRate', label: 'Failure rate', min: 0, max: 100, step: 10, describe: (value: number) => `${value}%` },
  { key: 'concurrency', label: 'Concurrency', min: 1, max: 6, step: 1, describe: String },
  {
    key: 'rateLimit',
    label: 'Rate limit',
    min: 0,
    max: 6,
    step: 1,
    describe: (value: number) => (value ? `${value} in 2 s` : 'none'),
  },
] as const

function change(key: keyof Settings, event: Event): void {
  settings.value = { ...settings.value, [key]: Number((event.target as HTMLInputElement).value) }
}
</script>

<template>
  <div class="sliders">
    <label v-for="{ key, label, describe, ...range } in sliders" :key>
      <span>
        {{ label }} <b>{{ describe(settings[key]) }}</b>
      </span>
      <input type="range" v-bind="range" :name="key" :value="settings[key]" @input="change(key, $event)" />
    </label>
  </div>
</template>

<style scoped>
.sliders {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr));
  gap: 0.75rem 1.25rem;
}
</style>
