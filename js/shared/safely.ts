export function ignore(): void {}

/** Runs code that may throw, such as a getter on something thrown, and gives undefined if it does. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** `console.error` can throw too: tests and trackers replace it. */
export function logError(...parts: unknown[]): void {
  attempt(() => console.error(...parts))
}

/** Text for the console's first argument, in which `%` would start a format. */
export function literal(text: string): string {
  return text.replace(/%(?=[a-zO%])/g, '%%')
}

/** Runs a user's callback; if it throws, logs that and gives undefined. */
export function callUser<T>(name: string, callback: () => T): T | undefined {
  try {
    return callback()
  } catch (error) {
    logError(`[vue-ballast] ${name} threw:`, error)
    return undefined
  }
}

/** A field of a user's value, whose getter may throw. */
export function read(value: unknown, key: string): unknown {
  try {
    return (value as Record<string, unknown> | undefined)?.[key]
  } catch {
    return undefined
  }
}
