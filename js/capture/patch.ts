/** Gives a function that undoes it, unless someone has wrapped ours since. */
export function patch<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  wrap: (original: Owner[Name]) => Owner[Name],
): () => void {
  const original = owner[name]
  const wrapped = (owner[name] = wrap(original))
  return () => void (owner[name] === wrapped && (owner[name] = original))
}
