export default defineEventHandler((event) => {
  const { session, kind } = getQuery(event)
  if (session) useServerErrorCapture(event).setUser({ id: `${session}` })
  if (session) useServerErrorCapture(event).setTags({ plan: 'team' })
  if (kind === 'middleware') throw new Error('The middleware failed')
})
