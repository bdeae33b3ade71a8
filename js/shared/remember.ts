/** Stores the value as the cache's latest, and past `most` forgets the one stored longest ago. */
export function remember<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value, most: number): Value {
  cache.delete(key)
  cache.set(key, value)
  if (cache.size > most) cache.delete(cache.keys().next().value!)
  return value
}
