// A server has no second pass, and Vue carries on after an error with tags left open. So a boundary renders
// its content into a buffer of its own, and passes on only what is whole.
import { inject, shallowRef, ssrContextKey, type App, type ComponentInternalInstance, type VNode } from 'vue'
import { ssrRenderVNode } from 'vue/server-renderer'
import { isDevelopment } from '../shared/environment.js'
import { ignore } from '../shared/safely.js'
import { idCounts } from '../shared/vue-reads.js'
import { failServerRender, teleportBuffers } from '../shared/vue-writes.js'
import { healthy, type Failure, type State } from './boundary-state.js'
import type { Boundary, Side } from './Boundary.js'
import type { Drawing } from './drawing.js'
import type { Place } from './places.js'
import { serverMarker } from './server-marker.js'

/** As Vue's renderer has them. */
type Item = string | Buffer | Promise<Buffer>
type Buffer = Item[] & { hasAsync?: boolean }

/** The errors that an inner boundary has reported, and then failed its part of the render with. */
const reported = new WeakMap<App, Set<unknown>>()

const isAsync = (item: Item): boolean => item instanceof Promise || (Array.isArray(item) && !!item.hasAsync)

function bufferOf(items: Buffer): Buffer {
  items.hasAsync = items.some(isAsync)
  return items
}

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

/** The parent that each of these needs. A server has no element to ask, only what the content began with. */
const parents: [RegExp, Place][] = [
  [/^(tbody|thead|tfoot)$/, { localName: 'table' }],
  [/^tr$/, { localName: 'tbody' }],
  [/^t[dh]$/, { localName: 'tr' }],
  [/^li$/, { localName: 'ul' }],
  [/^opt(ion|group)$/, { localName: 'select' }],
  [
    /^(g|path|rect|circle|ellipse|line|poly(line|gon)|text|use)$/,
    { localName: 'svg', namespaceURI: 'http://www.w3.org/2000/svg' },
  ],
]

async function firstTag(item: Item): Promise<string | undefined> {
  const ready = await Promise.resolve(item).catch(() => '')
  if (typeof ready === 'string') return /<([a-z]+)/.exec(ready)?.[1]
  for (const inner of ready) {
    const tag = await firstTag(inner)
    if (tag) return tag
  }
  return undefined
}

/** The HTML goes to anyone, and the error may tell of the server's insides. */
function withHiddenError(failure: Failure): Failure {
  const hidden = Object.assign(new Error('This part of the page failed on the server.'), { stack: '' })
  return { ...failure, report: shallowRef(), error: isDevelopment() ? failure.error : hidden }
}

class ServerRendering {
  #slotScopeId: string | undefined
  #isFinished = false

  constructor(
    private readonly boundary: Boundary,
    private readonly drawRoot: (state: State) => VNode,
    private readonly drawing: Drawing,
  ) {
    boundary.failOnServer = (error) => {
      reported.set(this.#app, (reported.get(this.#app) ?? new Set()).add(error))
      // Async content in a teleport is outside our buffer.
      if (this.#isFinished) failServerRender(this.#app, error)
    }
  }

  get #app(): App {
    return this.boundary.self.appContext.app
  }

  get #failure(): Failure | undefined {
    return this.boundary.decided.failure
  }

  /** `scopeIds` has an empty attribute for each. */
  run(scopeIds?: object): Item {
    this.#slotScopeId =
      scopeIds &&
      Object.keys(scopeIds)
        .filter((id) => id.endsWith('-s'))
        .join(' ')
    const { serverFallback } = this.boundary.owner.props
    const teleportsBefore = serverFallback ? teleportBuffers(this.#app).map((parts) => parts.length) : []
    const idsBefore = serverFallback && idCounts(this.boundary.self).join()
    const buffer = this.#render(this.drawRoot(healthy))
    this.#isFinished = !buffer.hasAsync && !this.#failure
    if (this.#isFinished) return buffer.length === 1 ? buffer[0]! : buffer
    if (!serverFallback) return this.#contentOrRejection(buffer)
    const ids = idCounts(this.boundary.self).join()
    const marker = ids === idsBefore ? serverMarker : `${serverMarker},${ids}`
    return handled(this.#contentOrFallback(buffer, teleportsBefore, marker))
  }

  #render(root: VNode): Buffer {
    const { self } = this.boundary
    const items: Item[] = []
    try {
      // As Vue's renderer does. Scoped styles are passed down by it.
      self.subTree = root
      ssrRenderVNode((item) => void items.push(item as Item), root, self, this.#slotScopeId)
    } catch (error) {
      items.push(handled(Promise.reject(error)))
    }
    return bufferOf(items)
  }

  /** Waits for the buffer, and takes an error in it that has passed Vue's hooks by. */
  async #settle(buffer: Buffer, side: Side): Promise<void> {
    const before = this.#failure
    const errors = await rejectionsIn(buffer)
    // What follows a failure that the hooks have seen is only its echo.
    if (errors.length === 0 || (side === 'content' ? this.#failure : this.#failure !== before)) return
    const failure: Failure = { error: errors[0], isFromHandler: false, report: shallowRef() }
    if (!this.boundary.decide(failure, side)) throw failure.error
    if (!reported.get(this.#app)?.has(failure.error)) this.boundary.announce(failure, null, 'render function')
  }

  async #contentOrFallback(content: Buffer, teleportsBefore: number[], marker: string): Promise<Buffer> {
    const teleported = new Set(
      teleportBuffers(this.#app).flatMap((parts, target) => parts.slice(teleportsBefore[target])),
    )
    await this.#settle(content, 'content')
    let buffer = content
    if (this.#failure) {
      for (const parts of teleportBuffers(this.#app))
        parts.splice(0, Infinity, ...parts.filter((part) => !teleported.has(part)))
      this.#tellOfFallback(this.#failure)
      const tag = await firstTag(content)
      const place = parents.find(([children]) => children.test(`${tag}`))?.[1]
      const renderFallback = (): Buffer =>
        this.#render(
          this.drawing.failure({ kind: 'fallback', generation: 0, failure: withHiddenError(this.#failure!) }, place),
        )
      buffer = renderFallback()
      if (!this.#failure.hasBrokenFallback) await this.#settle(buffer, 'fallback')
      if (this.#failure.hasBrokenFallback) buffer = renderFallback()
      buffer = bufferOf([`<!--[--><!--${marker}-->`, buffer, '<!--]-->'])
    }
    this.#isFinished = true
    return buffer
  }

  /** Such a page must not be cached as a good one. */
  #tellOfFallback({ error, source }: Failure): void {
    const context = this.#app.runWithContext(() => inject<{ ballastFallbacks?: unknown[] }>(ssrContextKey))!
    ;(context.ballastFallbacks ??= []).push(error)
    this.boundary.link?.framework?.onServerFallback(this.boundary.self, error, source)
  }

  #contentOrRejection(buffer: Buffer): Item {
    void rejectionsIn(buffer).then(() => (this.#isFinished = true))
    try {
      return checked(buffer, () => {
        if (this.#failure) throw this.#failure.error
      })
    } catch (error) {
      return handled(Promise.reject(error))
    }
  }
}

/** A `WeakMap` would do, but makes a render with many boundaries slower to collect. */
const renderingKey = Symbol()
type Prepared = ComponentInternalInstance & { [renderingKey]?: ServerRendering }

/** Call it in `setup()`. During a server's render it prepares `ssrRender`, and otherwise does nothing. */
function prepare(...given: ConstructorParameters<typeof ServerRendering>): void {
  const self: Prepared = given[0].self
  if (self.vnode.el || !inject(ssrContextKey, null)) return
  self[renderingKey] = new ServerRendering(...given)
}

/** The component option that Vue's server calls in place of the render function, as for a compiled template. */
function renderPrepared(_proxy: unknown, push: (item: Item) => void, instance: Prepared, scopeIds?: object): void {
  // With none, its `setup()` has failed, and a second error would hide that one.
  push(instance[renderingKey]?.run(scopeIds) ?? '<!---->')
}

export const renderOnServer: typeof prepare | undefined = prepare
export const ssrRender: typeof renderPrepared | undefined = renderPrepared
