import {
  cloneVNode,
  Comment,
  Fragment,
  getCurrentInstance,
  getCurrentScope,
  h,
  onErrorCaptured,
  Suspense,
  type VNode,
} from 'vue'
import { unwrapSingle, withoutComments } from '../shared/component.js'
import { mendRoot } from './mends.js'

type Draw = () => VNode[] | undefined

/** `draw` is a prop and no slot, so that a part with the same one is not drawn again. */
const Part = {
  isBallastPart: true,
  props: ['draw', 'mark'],
  setup(props: { draw: Draw; mark?: () => void }) {
    const [self, scope] = [getCurrentInstance()!, getCurrentScope()!]
    if (props.mark) onErrorCaptured(() => void (scope.active && props.mark!()))
    return () => {
      mendRoot(self)
      return unwrapSingle(props.draw())
    }
  },
}

/**
 * Draws nodes inside a component. Vue looks for a handler from the parent up, so a boundary that
 * drew them itself would miss their errors.
 */
export function enclose(draw: Draw, key?: number): VNode {
  return h(Part, { key, draw })
}

/** Suspense waits again only when its root changes, so a lone node must be that root. */
export function suspend(given: VNode[] = [], loading: Draw): VNode {
  const nodes = withoutComments(given)!
  const root = nodes.length === 1 ? nodes[0] : h(Fragment, nodes)
  return h(Suspense, { timeout: 0 }, { default: root, fallback: enclose(loading) })
}

/** Calls `mark` as an error passes up through it, unless it has been taken off screen. */
export function checkpoint(key: string | number, mark: () => void, child: VNode): VNode {
  return h(Part, { key, mark, draw: () => [child] })
}

/** Puts a boundary's own attributes and directives on the one node that is drawn, if there is just one. */
export function decorate(nodes: VNode[] | undefined, attrs: object, dirs: VNode['dirs']): VNode[] | undefined {
  if (!dirs && Object.keys(attrs).length === 0) return nodes
  const [drawn, ...others] = nodes?.filter(({ type }) => type !== Comment) ?? []
  if (!drawn || others.length > 0) return nodes
  const decorated = cloneVNode(drawn, { ...attrs })
  if (dirs) decorated.dirs = [...(drawn.dirs ?? []), ...dirs]
  return nodes!.map((node) => (node === drawn ? decorated : node))
}

/** Scoped styles reach a root element through components, but not through a fragment. This carries them over one. */
export function withScopeIds(node: VNode, scopeIds: string[]): VNode {
  const wrap = (inner: VNode, scopeId: string): VNode =>
    Object.assign(h(Part, { key: inner.key!, draw: () => [inner] }), { scopeId })
  return scopeIds.reduce(wrap, node)
}
