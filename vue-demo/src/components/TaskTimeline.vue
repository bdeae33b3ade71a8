<script setup lang="ts">
import { computed, type CSSProperties } from 'vue'
import type { TaskRow } from 'vue-ballast'
import { lastingStates, useTimeline } from '../composables/useTimeline'

const props = defineProps<{ tasks: TaskRow[] }>()
const { spans, now } = useTimeline(() => props.tasks)

const wording: Partial<Record<TaskRow['state'], string>> = { retrying: 'backing off', completed: 'done' }
const label = (state: TaskRow['state']): string => wording[state] ?? state

const origin = computed(() => Math.min(...Array.from(spans.values(), ([first]) => first!.start)))

/** The two buttons take each other's place, so a double click would press both. */
function once({ detail }: MouseEvent, action: () => void): void {
  if (!(detail > 1)) action()
}

function bars(id: number): { label: string; style: CSSProperties }[] {
  const share = (time: number): string => `${(100 * time) / Math.max(now.value - origin.value, 3000)}%`
  return (spans.get(id) ?? [])
    .filter(({ state }) => lastingStates.includes(state))
    .map(({ state, start, end = now.value }) => ({
      label: label(state),
      style: { left: share(start - origin.value), width: share(end - start) },
    }))
}
</script>

<template>
  <p v-if="tasks.length === 0" class="muted">Add some uploads to see their timeline.</p>
  <template v-else>
    <ol aria-label="Timeline">
      <li v-for="{ id, name, priority, state, progress, cancel, retry } in tasks" :key="id">
        <span>
          {{ name }} <b v-if="priority" title="Priority">↑{{ priority }}</b>
        </span>
        <progress :value="progress" :aria-label="`${name} sent`" />
        <span class="track">
          <i v-for="(bar, index) in bars(id)" :key="index" :class="bar.label" :style="bar.style" />
        </span>
        <span>
          <button v-if="lastingStates.includes(state)" :aria-label="`Cancel ${name}`" @click="once($event, cancel)">
            Cancel
          </button>
          <button v-else-if="state !== 'completed'" :aria-label="`Retry ${name}`" @click="once($event, retry)">
            Retry
          </button>
        </span>
        <span :class="state === 'failed' ? 'danger' : 'muted'">{{ label(state) }}</span>
      </li>
    </ol>
    <p class="row muted legend">
      <template v-for="state in lastingStates" :key="state"><i :class="label(state)" /> {{ label(state) }}</template>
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
  grid-template-columns: 6.5rem 6rem 1fr 4.25rem 5.25rem;
  align-items: center;
  gap: 0.25rem 0.5rem;
  min-height: 2rem;
}
progress {
  width: 100%;
}
button {
  width: 100%;
  padding: 0.1rem 0;
}
@media (max-width: 40rem) {
  li {
    grid-template-columns: 6rem 1fr 4rem 5rem;
    padding-bottom: 0.5rem;
  }
  .track {
    grid-area: 2 / 1 / 3 / -1;
  }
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
