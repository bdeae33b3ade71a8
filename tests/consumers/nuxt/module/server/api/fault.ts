export default defineEventHandler(async (event) => {
  const { kind, text } = getQuery(event)
  if (kind === 'captured') return (await useServerErrorCapture(event).capture(new Error(`${text}`)))?.reference
  if (kind === 'dropped') return void Promise.reject(new Error('Nobody awaited this'))
  throw new Error('The route failed')
})
