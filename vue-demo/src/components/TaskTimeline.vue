<script setup lang="ts">
import { computed } from 'vue'
import type { TimelineRow } from '../composables/useTimeline'

const props = defineProps<{ rows: TimelineRow[]; now: number }>()

const lasting = ['waiting', 'running', 'backing off']

const drawn = computed(() => {
  const start = props.rows[0]?.steps[0]?.time ?? 0
  const share = (time: number): string => `${(100 * time) / Math.max(props.now - start, 3000)}%`
  return props.rows.map(({ steps, ...row }) => ({
    ...row,
    state: steps.at(-1)?.state,
    bars: steps.flatMap(({ state, time }, index) => {
      const end = steps[index + 1]?.time ?? props.now
      return lasting.includes(state) ? { state, style: { left: share(time - start), width: share(end - time) } } : []
    }),
  }))
})
</script>

<template>
  <p v-if="rows.length === 0" class="muted">Add some uploads to see their timeline.</p>
  <template v-else>
    <ol aria-label="Timeline">
      <li v-for="{ id, name, priority, state, bars } in drawn" :key="id">
        <span>
          {{ name }} <b v-if="priority" title="Priority">↑{{ priority }}</b>
        </span>
        <span class="track">
          <i v-for="(bar, index) in bars" :key="index" :class="bar.state" :style="bar.style" />
        </span>
        <span :class="state === 'failed' ? 'danger' : 'muted'">{{ state }}</span>
      </li>
    </ol>
    <p class="row muted legend">
      <template v-for="state in lasting" :key="state"><i :class="state" /> {{ state }}</template>
    </p>
  </template>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
  font-size: 0.9rem;
}
li {
  display: grid;
  grid-template-columns: 7.5rem 1fr 5.25rem;
  align-items: center;
  gap: 0.5rem;
  padding: 0.15rem 0;
}
.track {
  position: relative;
  height: 0.8rem;
}
.track i {
  position: absolute;
  height: 100%;
}
.legend i {
  width: 1.2rem;
  height: 0.8rem;
}
i {
  border-radius: 0.2rem;
}
.waiting {
  background: var(--line);
}
.running {
  background: #19a974;
}
.backing {
  background: repeating-linear-gradient(135deg, #e8a023 0 4px, #e8a02366 4px 8px);
}
</style>
