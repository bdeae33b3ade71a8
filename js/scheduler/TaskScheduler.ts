import { defineComponent, proxyRefs, type PropType, type ShallowUnwrapRef } from 'vue'
import { unwrapSingle, type TypedComponent } from '../shared/component.js'
import { useTaskScheduler } from './createTaskScheduler.js'
import type { RateLimit, Scheduler, SchedulerOptions } from './types.js'

/** The props of `<TaskScheduler>`. `concurrency`, `rateLimit` and `online` are live; the others are read once. */
export interface TaskSchedulerProps extends Omit<SchedulerOptions, 'concurrency' | 'rateLimit' | 'online'> {
  concurrency?: number
  rateLimit?: RateLimit
  online?: boolean
}

/** The renderless form of `useTaskScheduler`. Its slot and its template ref get the scheduler, refs unwrapped. */
export const TaskScheduler = /* @__PURE__ */ defineComponent({
  name: 'TaskScheduler',
  props: {
    concurrency: { type: Number, default: 1 },
    rateLimit: Object as PropType<RateLimit>,
    online: { type: Boolean, default: true },
    groups: [Object, Function] as PropType<SchedulerOptions['groups']>,
    autoStart: { type: Boolean, default: true },
    maxWaiting: Number,
    timeout: Number,
    stallTimeout: Number,
    retry: [Number, Object] as PropType<SchedulerOptions['retry']>,
    onError: Function as PropType<SchedulerOptions['onError']>,
  },
  setup(props, { slots, expose }) {
    const scheduler = useTaskScheduler({
      ...props,
      concurrency: () => props.concurrency,
      rateLimit: () => props.rateLimit,
      online: () => props.online,
      onError: props.onError && ((error, task) => props.onError?.(error, task)),
    })
    expose(scheduler)
    const slotProps = proxyRefs(scheduler)
    return () => unwrapSingle(slots.default?.(slotProps))
  },
}) as unknown as TypedComponent<
  TaskSchedulerProps,
  { default?: (scheduler: ShallowUnwrapRef<Scheduler>) => unknown },
  ShallowUnwrapRef<Scheduler>
>
