import { backgroundTimeout, hasPage } from '../shared/environment.js'
import { handledNavigationErrors } from '../shared/vue-errors.js'

/** Long enough for a handler that awaits `push()` to pass the rejection on. */
const lifetime = 1000

/** `@click="router.push(…)"` hands Vue the failed navigation too. As with a `RouterLink`, no boundary should show it. */
export function markAsHandled(error: unknown): void {
  if (!hasPage()) return
  handledNavigationErrors.add(error)
  backgroundTimeout(() => handledNavigationErrors.delete(error), lifetime)
}
