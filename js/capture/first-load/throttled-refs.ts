import { customRef, shallowRef, triggerRef, type Ref } from 'vue'
import { backgroundTimeout } from '../../shared/environment.js'
import { callUser } from '../../shared/safely.js'

const period = 100
const promptPerPeriod = 10

/** Refs that are always right when read, and whose watchers hear of a storm only ten times a second. */
export function createThrottledRefs(): { ref<T>(read: () => T): Readonly<Ref<T>>; changed(): void } {
  const changes = shallowRef()
  let isObserved = false
  let isDue = false
  let timer: number | undefined
  let told = 0

  function tell(): void {
    isDue = isObserved = false
    callUser('A watcher', () => triggerRef(changes))
  }

  function endPeriod(): void {
    const isStorm = isDue
    told = isStorm ? promptPerPeriod : 0
    timer = isStorm ? backgroundTimeout(endPeriod, period) : undefined
    if (isStorm) tell()
  }

  return {
    ref: (read) =>
      customRef(() => ({
        get() {
          void changes.value
          isObserved = true
          return read()
        },
        set() {},
      })),
    changed() {
      if (isDue || !isObserved) return
      isDue = true
      timer ??= backgroundTimeout(endPeriod, period)
      // Never at once: the error may have come from the middle of a render.
      if (told++ < promptPerPeriod) void Promise.resolve().then(tell)
    },
  }
}
