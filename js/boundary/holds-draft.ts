import type { ComponentInternalInstance, VNode } from 'vue'
import { filledFields } from '../shared/drafts.js'
import { hasModel, isKeepAlive } from '../shared/vue-reads.js'

/** The browser restores and fills in fields, and people type before hydration, with no event that we hear. */
function hasUnheardText(field: HTMLInputElement): boolean {
  return (
    /^(input|textarea)$/.test(field.localName) &&
    !hasModel(field) &&
    !/^(on)?$/.test(field.value) &&
    field.value !== field.defaultValue
  )
}

/** Whether mounting this component afresh would lose something that the person has filled in. It is reactive. */
export function holdsDraft(component: ComponentInternalInstance): boolean {
  const fields = filledFields().map(([field]) => field)

  // By vnodes, so as to follow a `Teleport`.
  function isIn({ component, suspense, el, type, children }: VNode): boolean {
    // What it has hidden cannot be reached, so any hidden field may be its own.
    if (isKeepAlive(component) && fields.some(({ isConnected }) => !isConnected)) return true
    const inner = component?.subTree ?? suspense?.activeBranch
    if (inner) return isIn(inner)
    const element = typeof type === 'string' && (el as HTMLInputElement | null)
    if (element && (fields.some((field) => element.contains(field)) || hasUnheardText(element))) return true
    return Array.isArray(children) && children.some((child) => Object(child) === child && isIn(child as VNode))
  }

  return !!component.subTree && isIn(component.subTree)
}
