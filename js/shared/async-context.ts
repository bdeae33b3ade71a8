/** What `AsyncLocalStorage` held at some moment. */
export interface AsyncContext {
  runInAsyncScope<T, Args extends unknown[]>(work: (...args: Args) => T, self?: unknown, ...args: Args): T
}

interface AsyncHooks {
  AsyncResource: new (type: string) => AsyncContext
}

/** Null where there is none, as in a browser. */
let hooks: AsyncHooks | null | undefined

/** On a server this says which request is being served. `AsyncLocalStorage.snapshot()` takes a hundred times as long. */
export function currentAsyncContext(): AsyncContext | undefined {
  if (hooks === undefined) {
    // Not an import, which a bundler for browsers would trip on.
    const { process } = globalThis as { process?: { getBuiltinModule?(name: string): AsyncHooks | undefined } }
    hooks = process?.getBuiltinModule?.('node:async_hooks') ?? null
  }
  return hooks ? new hooks.AsyncResource('vue-ballast') : undefined
}

export function runInContext<T>(context: AsyncContext | undefined, work: () => T): T {
  return context ? context.runInAsyncScope(work) : work()
}
