// Draws a boundary's state, and notes which side each error comes up from.
import { Fragment, h, toRaw, type ComponentInternalInstance, type Slots, type VNode } from 'vue'
import { declaredProps, withoutComments } from '../shared/component.js'
import { isDevelopment } from '../shared/environment.js'
import { inheritedScopeIds } from '../shared/vue-reads.js'
import { takeDirectives } from '../shared/vue-writes.js'
import type { Failure, State } from './boundary-state.js'
import { BuiltInFallback } from './BuiltInFallback.js'
import { checkpoint, decorate, enclose, suspend, withScopeIds } from './slot-wrappers.js'
import type { ErrorBoundaryProps } from './types.js'

export type Origin = 'content' | 'fallback'

export interface Drawing {
  root(state: State): VNode
  fallback(failure: Failure, generation: number): VNode
  /** The side that the error now passing has come from, unless that has been taken off screen. */
  takeOrigin(): Origin | undefined
  /** A failed render takes its elements away before the boundary renders, so both moments count. */
  noteFocus(): void
}

export function createDrawing(
  self: ComponentInternalInstance,
  props: Readonly<ErrorBoundaryProps>,
  slots: Slots,
  reset: () => void,
): Drawing {
  let origin: Origin | undefined
  let lastFocused: Element | null | undefined
  const decorated = (nodes: VNode[] | undefined): VNode[] | undefined =>
    decorate(nodes, self.attrs, takeDirectives(self))

  if (props.preserve && self.vnode.transition && isDevelopment()) {
    console.warn('[vue-ballast] A boundary with `preserve` has no single root for <Transition>. Use <SafeRouterView>.')
  }

  function content(): VNode {
    const nodes = (): VNode[] | undefined => decorated(slots.default?.())
    return enclose(slots.loading ? () => suspend(nodes(), () => decorated(slots.loading!())) : nodes)
  }

  function fallbackNodes({ error, report, isFromHandler, hasBrokenFallback }: Failure): VNode[] {
    const given = { error, reset, report: report.value }
    const component = toRaw(props.fallback)
    const isBuiltIn = hasBrokenFallback || (!slots.fallback && !component)
    if (isBuiltIn) return [h(BuiltInFallback, { view: { ...props, ...given, isFromHandler, lastFocused } })]
    const nodes = withoutComments(slots.fallback?.(given)) ?? [h(component!, declaredProps(component!, given))]
    // An `out-in` transition waits for one element to leave, and for ever if there are several.
    const needsWrapper = self.vnode.transition && (nodes.length !== 1 || typeof nodes[0]!.type !== 'string')
    return needsWrapper ? [h('div', nodes)] : nodes
  }

  const drawing: Drawing = {
    root({ kind, failure, generation }) {
      drawing.noteFocus()
      takeDirectives(self)
      const parts = [
        kind !== 'fallback' && checkpoint(generation, () => (origin = 'content'), content),
        failure && drawing.fallback(failure, generation),
      ]
      if (!props.preserve) return parts[1] || (parts[0] as VNode)
      const scopeIds = inheritedScopeIds(self)
      return h(
        Fragment,
        parts.map((part) => part && withScopeIds(part, scopeIds)),
      )
    },
    fallback: (failure, generation) =>
      checkpoint(
        `${generation}${failure.hasBrokenFallback}`,
        () => (origin = 'fallback'),
        () => enclose(() => decorated(fallbackNodes(failure))),
      ),
    takeOrigin() {
      const taken = origin
      origin = undefined
      return taken
    },
    noteFocus() {
      const page = globalThis.document as Document | undefined
      if (page?.activeElement !== page?.body) lastFocused = page?.activeElement
    },
  }
  return drawing
}
