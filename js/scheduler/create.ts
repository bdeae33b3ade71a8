import { effectScope, onScopeDispose, toValue, watch } from 'vue'
import { logError } from '../shared/safely.js'
import { checkType } from '../shared/validate.js'
import { readLimits, readSchedulerOptions, readTaskOptions, type Limits } from './options.js'
import { Supervisor } from './supervisor.js'
import { Task } from './task.js'
import type { Scheduler, SchedulerOptions, TaskFunction, TaskOptions } from './types.js'

/** A scheduler that lives until its `dispose()`: for stores and modules. */
export function createTaskScheduler(options: SchedulerOptions = {}): Scheduler {
  const defaults = readSchedulerOptions(options)
  const currentLimits = (): Limits => readLimits(toValue(options.concurrency), toValue(options.rateLimit))
  // It stays in this closure: no Vue proxy may ever wrap the wasm object inside it.
  const supervisor = new Supervisor(options, currentLimits())

  const scope = effectScope(true)
  scope.run(() =>
    watch(
      () => {
        try {
          return currentLimits()
        } catch (error) {
          // There is no call to throw at, as when an input is emptied. The last good limits stay.
          return logError(error)
        }
      },
      (limits) => limits && supervisor.setLimits(limits),
      { flush: 'sync' },
    ),
  )

  return {
    ...supervisor.state.refs,
    addTask<T>(body: TaskFunction<T>, given?: number | TaskOptions) {
      checkType('task', body ?? null, 'function')
      const task = new Task(body, given === undefined ? defaults : readTaskOptions(given, defaults))
      supervisor.add(task)
      return task.promise as Promise<T>
    },
    run: () => supervisor.change((core) => core.run()),
    pause: () => supervisor.setPaused(true),
    resume: () => supervisor.setPaused(false),
    clearQueue: () => supervisor.change((core) => core.clear(false)),
    cancelAll: () => supervisor.change((core) => core.clear(true)),
    onIdle: () => supervisor.whenIdle(),
    onTask(listener) {
      checkType('listener', listener ?? null, 'function')
      return supervisor.audience.listen(listener)
    },
    dispose() {
      scope.stop()
      supervisor.dispose()
    },
  }
}

/** A scheduler that is disposed with the current component or effect scope, if there is one. */
export function useTaskScheduler(options?: SchedulerOptions): Scheduler {
  const scheduler = createTaskScheduler(options)
  onScopeDispose(scheduler.dispose, true)
  return scheduler
}
