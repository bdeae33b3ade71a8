/** Hears the document's events before the app's handlers, which may stop them. Gives a function that stops it. */
export function listenFirst(types: string[], listener: (event: Event) => void): () => void {
  for (const type of types) document.addEventListener(type, listener, true)
  return () => types.forEach((type) => document.removeEventListener(type, listener, true))
}
