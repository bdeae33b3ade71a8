import { attempt } from './safely.js'

declare const process: { env: { NODE_ENV?: string } }

export function isDevelopment(): boolean {
  // It throws where no bundler has replaced the expression, and this is not Node.
  return !!attempt(() => process.env.NODE_ENV !== 'production')
}

export function hasPage(): boolean {
  return typeof window !== 'undefined' && typeof document !== 'undefined'
}

/** Undefined on a server, and where the browser blocks it. */
export function pageStorage(): Storage | undefined {
  return attempt(() => (hasPage() ? localStorage : undefined))
}

/** `setTimeout` fires at once for anything longer. */
export const longestTimeout = 2 ** 31 - 1

/** A timer that does not keep Node alive. */
export function backgroundTimeout(callback: () => void, wait: number): number {
  const timer = setTimeout(callback, Math.min(Math.max(wait, 0), longestTimeout))
  ;(timer as { unref?: () => void }).unref?.()
  return timer
}

/** In a page, once that has loaded and has nothing else to do. */
export function whenIdle(callback: () => void): void {
  if (document.readyState !== 'complete') window.addEventListener('load', () => whenIdle(callback), { once: true })
  else if (typeof requestIdleCallback === 'function') requestIdleCallback(callback)
  else backgroundTimeout(callback, 200)
}
