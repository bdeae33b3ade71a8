// Draws a boundary's content and its failure, for a slot and for a page alike.
import { Fragment, h, toRaw, type VNode } from 'vue'
import { declaredProps, withoutComments } from '../shared/component.js'
import type { Failure, State } from './boundary-state.js'
import type { Boundary } from './Boundary.js'
import { BuiltInFallback } from './BuiltInFallback.js'
import { mendRoot } from './mends.js'
import { placeOf, type Place } from './places.js'
import { checkpoint, enclose } from './slot-wrappers.js'

export type FailedState = State & { failure: Failure }

export class Drawing {
  #wasReplaced = false

  constructor(
    readonly boundary: Boundary,
    private readonly drawContent: () => VNode,
    private readonly decorate = (nodes: VNode[]): VNode[] | undefined => nodes,
  ) {}

  /** The content, or what replaces it. Call it in each of the boundary's renders. */
  root(state: State): VNode {
    const { kind, generation } = state
    mendRoot(this.boundary.self, this.#wasReplaced !== (kind === 'fallback'))
    this.#wasReplaced = kind === 'fallback'
    if (kind === 'hydrating') return h(Fragment, { key: kind }, [])
    if (kind === 'fallback') return this.failure(state)
    const content = this.drawContent()
    return generation ? checkpoint(generation, () => (this.boundary.side = 'content'), content) : content
  }

  /** A fallback or a notice: the app's own, or the built-in one. */
  failure(state: FailedState, place = placeOf(this.boundary.self)): VNode {
    const { kind, generation, failure } = state
    const nodes = enclose(() => this.#failureNodes(state, place))
    return checkpoint(
      `${generation}${kind}${failure.hasBrokenFallback}`,
      () => (this.boundary.side = 'fallback'),
      nodes,
    )
  }

  #failureNodes({ kind, failure }: FailedState, place: Place): VNode[] | undefined {
    const { boundary } = this
    const { props, slots, builtInNotice } = boundary.owner
    const { error, report, isFromHandler, hasBrokenFallback } = failure
    const isNotice = kind === 'contentAndNotice'
    const reset = (): void => boundary.reset()
    const retry = kind === 'fallback' ? reset : boundary.kept?.canBeTried ? () => boundary.retry() : undefined
    const dismiss = (): void => boundary.kept?.dismiss()
    const given = { error, report: report.value, reset, ...(isNotice && { retry, dismiss }) }
    const slot = (isNotice && slots.notice) || slots.fallback
    const component = toRaw(props.fallback)
    if (hasBrokenFallback || (!slot && !component)) {
      const view = { ...props, ...given, retry, isFromHandler, place }
      return isNotice && builtInNotice ? [h(builtInNotice, { view })] : this.decorate([h(BuiltInFallback, { view })])
    }
    const nodes = withoutComments(slot?.(given)) ?? [h(component!, declaredProps(component!, given))]
    // An `out-in` transition waits for one element to leave, and for ever if there are several.
    const needsWrapper =
      kind === 'fallback' &&
      boundary.self.vnode.transition &&
      (nodes.length !== 1 || typeof nodes[0]!.type !== 'string')
    return this.decorate(needsWrapper ? [h('div', nodes)] : nodes)
  }
}
