/** The `ballast` key of `nuxt.config`. Each but the two files is also in `runtimeConfig.public.ballast`. */
export interface ModuleOptions {
  /** Of a Sentry-compatible server. */
  dsn?: string
  /** With `dsn`, your tunnel to it. */
  tunnel?: string
  /** Of your own collector, if there is no `dsn`. */
  url?: string
  release?: string
  environment?: string
  /**
   * A file whose default export is more options for `createErrorCapture`, or a function of the Nuxt app that gives
   * them. It is for those that are functions. For example, `~/ballast.config`.
   */
  config?: string
  /**
   * The same for errors in Nitro's routes, middleware and plugins. A function is given the request's event, if there is
   * one. Without it, `config` serves there too, unless that needs the Nuxt app.
   */
  serverConfig?: string
}
