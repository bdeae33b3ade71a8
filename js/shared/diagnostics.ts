// The warnings of development. A production bundle has none of this text.
declare const process: { env: { NODE_ENV?: string } }

const warnings = {
  unknownOption: (key: string, owner: string) => `Unknown option "${key}" in ${owner}`,
  needsVaporInterop: (name: string) => `In a Vapor app, ${name} needs app.use(vaporInteropPlugin).`,
  preserveUnderTransition: () =>
    'A boundary with `preserve` has no single root for <Transition>. Use <SafeRouterView>.',
  interruptedOutIn: () =>
    'A navigation interrupted an `out-in` transition around <Suspense>, which Vue can leave blank. Use <SafeRouterView>.',
  unusedByView: (name: string, reason: string) => `<SafeRouterView> does not use ${name} with ${reason}.`,
}

export function warn<Name extends keyof typeof warnings>(
  name: Name,
  ...given: Parameters<(typeof warnings)[Name]>
): void {
  try {
    // Spelt out, and not `isDevelopment()`, so that a bundler drops what is behind it.
    if (process.env.NODE_ENV !== 'production')
      console.warn(`[vue-ballast] ${Reflect.apply(warnings[name], undefined, given)}`)
  } catch {
    // No bundler has replaced the expression, and this is not Node.
  }
}
