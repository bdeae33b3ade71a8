import {
  cloneVNode,
  Comment,
  defineComponent,
  Fragment,
  getCurrentInstance,
  getCurrentScope,
  h,
  onBeforeUpdate,
  onErrorCaptured,
  provide,
  Suspense,
  type VNode,
} from 'vue'
import { unwrapSingle, withoutComments } from '../shared/component.js'
import { isUnderSuspense } from '../shared/vue-reads.js'
import { guardAsyncRoot, refreshFirstNode, rightAfterPatch } from '../shared/vue-writes.js'
import { partKey } from './types.js'

const Part = /* @__PURE__ */ defineComponent({
  name: 'BallastPart',
  props: { mark: Function },
  setup(props, { slots }) {
    const [self, scope] = [getCurrentInstance()!, getCurrentScope()!]
    provide(partKey, self)
    onErrorCaptured(() => void (scope.active && props.mark?.()))
    onBeforeUpdate(() => refreshFirstNode(self))
    return () => {
      if (isUnderSuspense(self)) rightAfterPatch(() => guardAsyncRoot(self))
      return unwrapSingle(slots.default?.())
    }
  },
})

/**
 * Renders a slot inside a component. Vue looks for a handler from the parent up, so a boundary that
 * rendered its slot itself would miss the errors written directly in it.
 */
export function enclose(render: (() => unknown) | undefined, key?: number): VNode {
  return h(Part, { key }, render)
}

/** Suspense waits again only when its root changes, so a lone node must be that root. */
export function suspend(given: VNode[] = [], loading: (() => unknown) | undefined): VNode {
  const nodes = withoutComments(given)!
  const root = nodes.length === 1 ? nodes[0] : h(Fragment, nodes)
  return h(Suspense, { timeout: 0 }, { default: root, fallback: enclose(loading) })
}

/** Calls `mark` as an error passes up through it, unless it has been taken off screen. */
export function checkpoint(key: string | number, mark: () => void, child: () => VNode): VNode {
  return h(Part, { key, mark }, child)
}

/** Puts a boundary's own attributes and directives on the one node that is drawn, if there is just one. */
export function decorate(nodes: VNode[] | undefined, attrs: object, dirs: VNode['dirs']): VNode[] | undefined {
  const [drawn, ...others] = nodes?.filter(({ type }) => type !== Comment) ?? []
  if (!drawn || others.length > 0 || (!dirs && Object.keys(attrs).length === 0)) return nodes
  const decorated = cloneVNode(drawn, { ...attrs })
  if (dirs) decorated.dirs = [...(drawn.dirs ?? []), ...dirs]
  return nodes!.map((node) => (node === drawn ? decorated : node))
}

/** Scoped styles reach a root element through components, but not through a fragment. This carries them over one. */
export function withScopeIds(node: VNode, scopeIds: string[]): VNode {
  const wrap = (inner: VNode, scopeId: string): VNode =>
    Object.assign(
      h(Part, { key: inner.key ?? undefined }, () => inner),
      { scopeId },
    )
  return scopeIds.reduce(wrap, node)
}
