// The warnings of development. A production bundle has none of this text.
import type { ComponentInternalInstance } from 'vue'

declare const process: { env: { NODE_ENV?: string } }

/** Each gives its text, or false if all is well. */
const warnings = {
  unknownOption: (key: string, owner: string) => `Unknown option "${key}" in ${owner}`,
  needsVaporInterop: (name: string) => `In a Vapor app, ${name} needs app.use(vaporInteropPlugin).`,
  unusablePreserve: ({ preserve }: { preserve?: unknown }, boundary?: { vnode: { transition: unknown } }) =>
    typeof preserve === 'string' && preserve !== 'deep'
      ? `\`preserve\` must be a boolean or "deep"; received "${preserve}".`
      : !!preserve &&
        !!boundary?.vnode.transition &&
        'A boundary with `preserve` has no single root for <Transition>. Use <SafeRouterView>.',
  interruptedOutIn: () =>
    'A navigation interrupted an `out-in` transition around <Suspense>, which Vue can leave blank. Use <SafeRouterView>.',
  wrappedView: ({ parent, type }: ComponentInternalInstance) => {
    const wrapper = parent?.subTree?.type === type && /KeepAlive|Transition/.exec(`${parent.type.name}`)?.[0]
    return (
      !!wrapper &&
      `<SafeRouterView> does not work directly inside <${wrapper}>. Put that in its slot, as for <RouterView>.`
    )
  },
  unusedByView: (name: string, reason: string) => `<SafeRouterView> does not use ${name} with ${reason}.`,
}

export function warn<Name extends keyof typeof warnings>(
  name: Name,
  ...given: Parameters<(typeof warnings)[Name]>
): void {
  try {
    // Spelt out, and not `isDevelopment()`, so that a bundler drops what is behind it.
    const text = process.env.NODE_ENV !== 'production' && Reflect.apply(warnings[name], undefined, given)
    if (text) console.warn(`[vue-ballast] ${text}`)
  } catch {
    // No bundler has replaced the expression, and this is not Node.
  }
}
