// What an error's place and moment say about the content.
import { onActivated, type ComponentInternalInstance } from 'vue'
import { isOwnPart } from '../shared/vue-errors.js'
import { componentName, isOffScreen } from '../shared/vue-reads.js'

/** These draw nothing of their own, so that what they hold is all the content there is. */
const seeThrough = /^(KeepAlive|(Base)?Transition|AsyncComponentWrapper|RouterView|NuxtPage|RouteProvider)$/

/** Whether the slot's own content, or its direct child, is what could not be set up or drawn. */
export function losesContent(
  boundary: ComponentInternalInstance,
  source: ComponentInternalInstance | null | undefined,
  phase: string,
): boolean {
  if (!/^(setup|render|async component) /.test(phase)) return false
  let above = source?.parent
  while (above && above !== boundary && (isOwnPart(above.type) || seeThrough.test(`${componentName(above.type)}`)))
    above = above.parent
  return above === boundary
}

/** Whether it comes from something that has left the screen, or is leaving it, and so should trip nothing. */
export function isFromGone(
  boundary: ComponentInternalInstance,
  source: ComponentInternalInstance | null,
  phase: string,
): boolean {
  // A failed `setup()` never runs again, so a boundary that is hidden with it must have its fallback ready.
  const isHiddenSetup = phase === 'setup function' && isOffScreen(boundary)
  return /nmount|deactivated/.test(phase) || (isOffScreen(source) && !isHiddenSetup)
}

/** A hidden component that has failed to render would come back blank. If it fails again then, it is on screen. */
export function renderAgainOnReturn(source: ComponentInternalInstance | null): void {
  onActivated(() => source?.proxy?.$forceUpdate?.(), source)
}
