import { defineComponent, Fragment, getCurrentScope, h, onErrorCaptured, Suspense, type VNode } from 'vue'
import { unwrapSingle } from '../shared/component.js'

const Part = /* @__PURE__ */ defineComponent({
  name: 'BallastPart',
  props: { mark: Function },
  setup(props, { slots }) {
    const scope = getCurrentScope()!
    onErrorCaptured(() => void (scope.active && props.mark?.()))
    return () => unwrapSingle(slots.default?.())
  },
})

/**
 * Renders a slot inside a component. Vue looks for a handler from the parent up, so a boundary that
 * rendered its slot itself would miss the errors written directly in it.
 */
export function enclose(render: (() => unknown) | undefined): VNode {
  return h(Part, null, render)
}

/** Suspense waits again only when its root changes, so a lone node must be that root. */
export function suspend(nodes: VNode[] = [], loading: (() => unknown) | undefined): VNode {
  const root = nodes.length === 1 ? nodes[0] : h(Fragment, nodes)
  return h(Suspense, { timeout: 0 }, { default: root, fallback: enclose(loading) })
}

/** Calls `mark` as an error passes up through it, unless it has been taken off screen. */
export function checkpoint(key: string | number, mark: () => void, child: () => VNode): VNode {
  return h(Part, { key, mark }, child)
}
