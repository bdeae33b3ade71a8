// A boundary that stands around a slot.
import { renderOnServer } from '#server-render'
import { Fragment, h, type VNode } from 'vue'
import { unwrapSingle } from '../shared/component.js'
import { warn } from '../shared/diagnostics.js'
import { inheritedScopeIds, isStatefulComponent } from '../shared/vue-reads.js'
import { takeDirectives } from '../shared/vue-writes.js'
import type { Boundary } from './Boundary.js'
import { Drawing } from './drawing.js'
import { Exposed } from './exposed.js'
import { followServerFallback } from './server-marker.js'
import { decorate, enclose, suspend, withScopeIds } from './slot-wrappers.js'

/** Whether all its errors come up from below the boundary. Those of a vnode's own hooks do not. */
function needsNoPart(drawn: VNode | VNode[] | undefined): drawn is VNode {
  if (!drawn || Array.isArray(drawn) || !isStatefulComponent(drawn)) return false
  for (const name in drawn.props) if (name.startsWith('onVnode')) return false
  return true
}

function decorated({ self }: Boundary, nodes: VNode[] | undefined): VNode[] | undefined {
  return decorate(nodes, self.attrs, takeDirectives(self))
}

function slotNodes(boundary: Boundary): VNode[] | undefined {
  const { slots } = boundary.owner
  const nodes = decorated(boundary, slots.default?.())
  return slots.loading ? [suspend(nodes, () => decorated(boundary, slots.loading!()))] : nodes
}

/** Most boundaries hold one component and never fail. They then cost one instance, as a hand-made one does. */
function barest(boundary: Boundary): VNode {
  try {
    const nodes = slotNodes(boundary)
    const lone = unwrapSingle(nodes)
    return needsNoPart(lone) ? lone : enclose(() => nodes)
  } catch (error) {
    return enclose(() => {
      throw error
    })
  }
}

/** The rest of its `setup()`. */
export function surroundSlot(boundary: Boundary, expose: (exposed: object) => void): () => VNode {
  const { self, owner } = boundary
  /** The same for each of the boundary's vnodes, so that a notice does not make the content render again. */
  let kept: { vnode: VNode; draw(): VNode[] | undefined } | undefined

  function drawContent(): VNode {
    if (!owner.props.preserve) return barest(boundary)
    if (kept?.vnode !== self.vnode) kept = { vnode: self.vnode, draw: () => slotNodes(boundary) }
    return enclose(kept.draw)
  }

  const drawing = new Drawing(boundary, drawContent, (nodes) => decorated(boundary, nodes))

  function draw(state = boundary.shown.value): VNode {
    takeDirectives(self)
    const root = drawing.root(state)
    if (!owner.props.preserve || state.kind === 'hydrating') return root
    const scopeIds = inheritedScopeIds(self)
    const beside = state.failure && state.kind !== 'fallback' ? [withScopeIds(drawing.failure(state), scopeIds)] : []
    // A `Suspense` in the content holds on to the node after it, which must therefore never be removed.
    return h(Fragment, [withScopeIds(root, scopeIds), '', ...beside])
  }

  warn('unusablePreserve', owner.props, self)
  if (owner.props.serverFallback) followServerFallback(boundary)
  renderOnServer?.(boundary, draw, drawing)
  expose(new Exposed(() => boundary))
  return () => draw()
}
