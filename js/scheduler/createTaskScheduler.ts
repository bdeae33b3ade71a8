import { effect, effectScope, toValue, type EffectScope } from 'vue'
import { hasPage } from '../shared/environment.js'
import { onOwnerEnd } from '../shared/lifetime.js'
import { injectedLink } from '../shared/link.js'
import { logError } from '../shared/safely.js'
import { untracked } from '../shared/untracked.js'
import { checkNumber, checkType, refuse } from '../shared/validate.js'
import { aboveZero, anyNumber, readTaskOptions } from '../task/options.js'
import type { TaskFunction, TaskOptions } from '../task/types.js'
import { CoreSupervisor } from './core-supervisor.js'
import { checkCost, limitsOfGroup, readLimits, readSchedulerOptions, type Limits } from './options.js'
import { Task } from './task.js'
import type { Scheduler, SchedulerOptions } from './types.js'

/** @internal How `useTaskList` gets in. It is a function, so that no Vue proxy ever wraps the wasm object. */
export const getSupervisor = Symbol()

function currentLimits(options: SchedulerOptions): Limits {
  return readLimits(toValue(options.concurrency), toValue(options.rateLimit), toValue(options.online))
}

/** Not `watch`, which a server stops with the first request that happens to make the scheduler. */
function followLimits(options: SchedulerOptions, supervisor: CoreSupervisor): EffectScope {
  const scope = effectScope(true)
  const read = (): Limits | void => {
    try {
      return currentLimits(options)
    } catch (error) {
      // There is no call to throw at, as when an input is emptied. The last good limits stay.
      logError(error)
    }
  }
  const apply = (): void => {
    const limits = readTracked()
    if (limits) supervisor.setLimits(limits)
  }
  const readTracked = scope.run(() => effect(read, { scheduler: apply }))!
  return scope
}

function checkIdOrKey(idOrKey: number | string): number | string {
  return typeof idOrKey === 'number' || typeof idOrKey === 'string'
    ? idOrKey
    : refuse('idOrKey', 'an id or a key', idOrKey)
}

/** A scheduler that lives until its `dispose()`: for stores and modules. */
export function createTaskScheduler(options: SchedulerOptions = {}): Scheduler {
  const defaults = readSchedulerOptions(options)
  const { groups } = options
  const supervisor = new CoreSupervisor(options, currentLimits(options))
  const scope = followLimits(options, supervisor)

  const scheduler: Scheduler & { [getSupervisor](): CoreSupervisor } = {
    ...supervisor.counters.createRefs((reading) => supervisor.read(reading)),
    addTask<T>(body: TaskFunction<T>, given?: number | TaskOptions) {
      checkType('task', body ?? null, 'function')
      const task = new Task(body, given === undefined ? defaults : readTaskOptions(given, defaults))
      const group = task.settings?.group
      if (group !== undefined) task.groupLimits = untracked(() => limitsOfGroup(group, groups))
      if (task.settings?.cost) checkCost(task.settings.cost, [supervisor.limits, task.groupLimits])
      // On a server, one scheduler may serve many requests, each with a capture of its own.
      const link = injectedLink()
      if (link && !hasPage()) task.link = link
      supervisor.add(task)
      return task.promise as Promise<T>
    },
    run: () => supervisor.change((core) => core.run()),
    pause: () => supervisor.setPaused(true),
    resume: () => supervisor.setPaused(false),
    clearQueue: () => supervisor.change((core) => core.clear(false)),
    cancelAll: () => supervisor.cancelAll(),
    cancelTask: (idOrKey) => supervisor.cancelTask(checkIdOrKey(idOrKey)),
    setPriority(idOrKey, priority) {
      checkNumber('priority', priority ?? null, anyNumber)
      return supervisor.setPriority(checkIdOrKey(idOrKey), priority)
    },
    resetCounters: () => supervisor.resetCounters(),
    onIdle: () => supervisor.onIdle(),
    onWaitingBelow(count) {
      checkNumber('count', count ?? null, aboveZero)
      return supervisor.onWaitingBelow(count)
    },
    onTask(listener) {
      checkType('listener', listener ?? null, 'function')
      return supervisor.events.listen({ onEvent: (event) => listener(event) })
    },
    dispose() {
      scope.stop()
      supervisor.dispose()
    },
    [getSupervisor]: () => supervisor,
  }
  return scheduler
}

/** A scheduler that is disposed with the current component or effect scope, if there is one. */
export function useTaskScheduler(options?: SchedulerOptions): Scheduler {
  const scheduler = createTaskScheduler(options)
  onOwnerEnd(scheduler.dispose)
  return scheduler
}
