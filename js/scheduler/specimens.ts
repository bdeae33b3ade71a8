// V8 forgets a class's layout when a full collection finds no object of it, and with that all the code
// that it had optimised for the class. Between two bursts of tasks there is none, so one of each is kept
// here. It makes the second burst up to twice as fast.
import { ReactiveEffect } from 'vue'
import { ignore } from '../shared/safely.js'
import { Attempt } from './attempt.js'
import { Task } from './task.js'

function taskSpecimens(): unknown[] {
  const task = new Task(ignore, undefined)
  return [new Attempt(task, ignore).createContext(), new ReactiveEffect(ignore)]
}

/** Made at import, since a task made later would hold on to a server's request. */
const specimens = /* @__PURE__ */ taskSpecimens()
let hasScheduler = false

/** `create` is called once, and later, when no app's injections are at hand for it to keep. */
export function keepSchedulerSpecimen(create: () => unknown): void {
  if (hasScheduler) return
  hasScheduler = true
  void Promise.resolve().then(() => specimens.push(create()))
}
