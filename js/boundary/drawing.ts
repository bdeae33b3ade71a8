// Draws a boundary that stands around a slot.
import { Fragment, h, type VNode } from 'vue'
import { unwrapSingle } from '../shared/component.js'
import { inheritedScopeIds, isStatefulComponent } from '../shared/vue-reads.js'
import { takeDirectives } from '../shared/vue-writes.js'
import type { Failure, State } from './boundary-state.js'
import type { Boundary } from './Boundary.js'
import { failureNodes } from './draw-failure.js'
import { mendRoot } from './mends.js'
import { placeOf } from './places.js'
import { checkpoint, decorate, enclose, suspend, withScopeIds } from './slot-wrappers.js'

/** Whether all its errors come up from below the boundary. Those of a vnode's own hooks do not. */
function needsNoPart(drawn: VNode | VNode[] | undefined): drawn is VNode {
  if (!drawn || Array.isArray(drawn) || !isStatefulComponent(drawn)) return false
  for (const name in drawn.props) if (name.startsWith('onVnode')) return false
  return true
}

export class Drawing {
  #wasReplaced = false
  /** The content as drawn for the boundary's latest vnode, so that a notice does not make it render again. */
  #kept: { vnode: VNode; generation: number; content: VNode } | undefined

  constructor(readonly boundary: Boundary) {}

  root({ kind, failure, generation }: State): VNode {
    const { self, owner } = this.boundary
    mendRoot(self, this.#wasReplaced !== (kind === 'fallback'))
    this.#wasReplaced = kind === 'fallback'
    takeDirectives(self)
    if (kind === 'hydrating') return h(Fragment, { key: kind }, [])
    if (!owner.props.preserve)
      return failure ? this.failure(failure, generation) : this.#content(generation, this.#barest())

    const scopeIds = inheritedScopeIds(self)
    if (this.#kept?.vnode !== self.vnode || this.#kept.generation !== generation) {
      this.#kept = {
        vnode: self.vnode,
        generation,
        content: withScopeIds(
          this.#content(
            generation,
            enclose(() => this.#slotNodes()),
          ),
          scopeIds,
        ),
      }
    }
    return h(Fragment, [
      kind !== 'fallback' && this.#kept.content,
      failure && withScopeIds(this.failure(failure, generation, kind === 'contentAndNotice'), scopeIds),
    ])
  }

  failure(failure: Failure, generation: number, isNotice = false, place = placeOf(this.boundary.self)): VNode {
    const { boundary } = this
    const nodes = enclose(() => this.#decorated(failureNodes(boundary, failure, isNotice, place)))
    return checkpoint(`${generation}${isNotice}${failure.hasBrokenFallback}`, () => (boundary.side = 'fallback'), nodes)
  }

  #decorated(nodes: VNode[] | undefined): VNode[] | undefined {
    const { self } = this.boundary
    return decorate(nodes, self.attrs, takeDirectives(self))
  }

  #slotNodes(): VNode[] | undefined {
    const { slots } = this.boundary.owner
    const nodes = this.#decorated(slots.default?.())
    return slots.loading ? [suspend(nodes, () => this.#decorated(slots.loading!()))] : nodes
  }

  #content(generation: number, content: VNode): VNode {
    return generation ? checkpoint(generation, () => (this.boundary.side = 'content'), content) : content
  }

  /** Most boundaries hold one component and never fail. They then cost one instance, as a hand-made one does. */
  #barest(): VNode {
    try {
      const nodes = this.#slotNodes()
      const lone = unwrapSingle(nodes)
      return needsNoPart(lone) ? lone : enclose(() => nodes)
    } catch (error) {
      return enclose(() => {
        throw error
      })
    }
  }
}
