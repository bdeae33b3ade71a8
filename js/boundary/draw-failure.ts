// Draws a fallback or a notice: the app's own, or the built-in one.
import { h, toRaw, type VNode } from 'vue'
import { declaredProps, withoutComments } from '../shared/component.js'
import type { Failure } from './boundary-state.js'
import type { Boundary } from './Boundary.js'
import { BuiltInFallback } from './BuiltInFallback.js'
import type { Place } from './places.js'

export function failureNodes(
  boundary: Boundary,
  { error, report, isFromHandler, hasBrokenFallback }: Failure,
  isNotice: boolean,
  place: Place,
): VNode[] {
  const { props, slots, noticeProps } = boundary.owner
  const given = {
    error,
    report: report.value,
    reset: () => boundary.reset(),
    ...(isNotice && { dismiss: () => boundary.dismiss() }),
  }
  const slot = (isNotice && slots.notice) || slots.fallback
  const component = toRaw(props.fallback)
  if (hasBrokenFallback || (!slot && !component))
    return [h(BuiltInFallback, { ...(isNotice && noticeProps), view: { ...props, ...given, isFromHandler, place } })]
  const nodes = withoutComments(slot?.(given)) ?? [h(component!, declaredProps(component!, given))]
  // An `out-in` transition waits for one element to leave, and for ever if there are several.
  const needsWrapper =
    !isNotice && boundary.self.vnode.transition && (nodes.length !== 1 || typeof nodes[0]!.type !== 'string')
  return needsWrapper ? [h('div', nodes)] : nodes
}
