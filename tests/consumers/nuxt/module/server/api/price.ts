let failuresLeft = 0

export default defineEventHandler((event) => {
  const { failures } = getQuery(event)
  if (failures) failuresLeft = Number(failures)
  else if (failuresLeft-- > 0) throw createError({ statusCode: 402 })
  return '9 euros'
})
