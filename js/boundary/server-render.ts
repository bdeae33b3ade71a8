// A server has no second pass, and Vue carries on after an error with tags left open. So a boundary renders
// its content into a buffer of its own, and passes on only what is whole.
import type { App, ComponentInternalInstance, VNode } from 'vue'
import { ssrRenderVNode } from 'vue/server-renderer'
import { ignore } from '../shared/safely.js'
import { failServerRender, setServerRender, teleportBuffers } from '../shared/vue-writes.js'
import type { Failure } from './boundary-state.js'
import { serverMarker } from './server-marker.js'

/** As Vue's renderer has them. */
type Item = string | Buffer | Promise<Buffer>
type Buffer = Item[] & { hasAsync?: boolean }

export interface ServerBoundary {
  self: ComponentInternalInstance
  hasFallback: boolean
  failure(): Failure | undefined
  drawContent(): VNode
  drawFallback(failure: Failure): VNode
  /** For an error that has passed Vue's hooks by. Returns false if `when` declines it. */
  take(error: unknown, from: 'content' | 'fallback', isReported: boolean): boolean
}

/** The errors that an inner boundary has reported, and then failed its part of the render with. */
const reported = new WeakMap<App, Set<unknown>>()

const isAsync = (item: Item): boolean => item instanceof Promise || (Array.isArray(item) && !!item.hasAsync)
const bufferOf = (items: Item[]): Buffer => Object.assign(items, { hasAsync: items.some(isAsync) })

/** It may be some time before the renderer awaits it. */
function handled(promise: Promise<Buffer>): Promise<Buffer> {
  promise.catch(ignore)
  return promise
}

/** The same buffer, with `check` called before each part of it is let through. A stream goes on flowing. */
function checked(buffer: Buffer, check: () => void): Buffer {
  check()
  const checkItem = (item: Item): Item => {
    if (item instanceof Promise) return handled(item.finally(check).then((inner) => checked(inner, check)))
    return Array.isArray(item) && item.hasAsync ? checked(item, check) : item
  }
  return bufferOf(buffer.map(checkItem))
}

/** Waits for all of it, so that a late error is not taken for the fallback's. Gives what it has rejected with. */
async function rejectionsIn(item: Item): Promise<unknown[]> {
  try {
    const inner = await item
    return isAsync(inner) ? (await Promise.all((inner as Buffer).map(rejectionsIn))).flat() : []
  } catch (error) {
    return [error]
  }
}

/** Takes over the boundary's rendering. Gives the function to call when it has caught an error. */
function takeOverRendering(boundary: ServerBoundary): (error: unknown) => void {
  const { self, failure, hasFallback } = boundary
  const { app } = self.appContext
  const alreadyReported = reported.get(app) ?? new Set()
  reported.set(app, alreadyReported)
  let slotScopeId: string | undefined
  let isFinished = false

  function render(root: VNode): Buffer {
    const items: Item[] = []
    try {
      ssrRenderVNode((item) => void items.push(item as Item), (self.subTree = root), self, slotScopeId)
    } catch (error) {
      items.push(handled(Promise.reject(error)))
    }
    return bufferOf(items)
  }

  async function settle(buffer: Buffer, from: 'content' | 'fallback'): Promise<void> {
    const before = failure()
    const errors = await rejectionsIn(buffer)
    // What follows a failure that the hooks have seen is only its echo.
    const isNews = errors.length > 0 && (from === 'content' ? !failure() : failure() === before)
    if (isNews && !boundary.take(errors[0], from, alreadyReported.has(errors[0]))) throw errors[0]
  }

  async function contentOrFallback(): Promise<Buffer> {
    const earlier = new Set(teleportBuffers(app).flat())
    let buffer = render(boundary.drawContent())
    const teleported = new Set(teleportBuffers(app).flatMap((parts) => parts.filter((part) => !earlier.has(part))))
    await settle(buffer, 'content')
    if (failure()) {
      for (const parts of teleportBuffers(app))
        parts.splice(0, Infinity, ...parts.filter((part) => !teleported.has(part)))
      buffer = render(boundary.drawFallback(failure()!))
      if (!failure()!.hasBrokenFallback) await settle(buffer, 'fallback')
      if (failure()!.hasBrokenFallback) buffer = render(boundary.drawFallback(failure()!))
      buffer = bufferOf([`<!--[--><!--${serverMarker}-->`, buffer, '<!--]-->'])
    }
    isFinished = true
    return buffer
  }

  function contentOrRejection(): Item {
    const buffer = render(boundary.drawContent())
    void rejectionsIn(buffer).then(() => (isFinished = true))
    try {
      return checked(buffer, () => {
        if (failure()) throw failure()!.error
      })
    } catch (error) {
      return handled(Promise.reject(error))
    }
  }

  setServerRender(self, (_proxy, push, _instance, scopeIds = {}) => {
    slotScopeId =
      Object.keys(scopeIds)
        .filter((id) => id.endsWith('-s'))
        .join(' ') || undefined
    push((hasFallback ? handled(contentOrFallback()) : contentOrRejection()) as never)
  })

  return (error) => {
    alreadyReported.add(error)
    // Async content in a teleport is outside our buffer.
    if (isFinished) failServerRender(app, error)
  }
}

export const renderOnServer: typeof takeOverRendering | undefined = takeOverRendering
