export default defineEventHandler((event) => {
  const { session, kind } = getQuery(event)
  if (session) useServerErrorCapture(event).setUser({ id: `${session}` })
  if (session) useServerErrorCapture(event).setTags({ plan: 'team' })
  // @ts-expect-error -- It would pass if the auto-import were untyped.
  if (kind === 'untyped') useServerErrorCapture(event).setPerson()
  if (kind === 'middleware') throw new Error('The middleware failed')
})
