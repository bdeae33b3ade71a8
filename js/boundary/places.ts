// A `<div>` is not valid everywhere, and in some places a browser does not show it.
import { h, type ComponentInternalInstance, type VNode } from 'vue'
import { firstNode } from '../shared/vue-reads.js'

/** The element that the fallback stands in. A server knows only its name. */
export type Place = Pick<Element, 'localName'> & Partial<Pick<Element, 'namespaceURI' | 'closest'>>

/** Call it in the boundary's own render, while what it last drew is still there. */
export function placeOf({ subTree }: ComponentInternalInstance): Place {
  return firstNode(subTree)?.parentElement ?? { localName: 'div' }
}

export const takesOnlyOptions = (place: Place): boolean => /^(select|optgroup|datalist)$/.test(place.localName)
export const takesOnlyPhrases = (place: Place): boolean => /^(p|h\d|span|label)$/.test(place.localName)
export const isInSvg = (place: Place): boolean =>
  /svg/.test(`${place.namespaceURI}`) && place.localName !== 'foreignObject'

/** The box, inside what its place needs in between. */
export function fitIn(place: Place, box: VNode): VNode {
  const name = place.localName
  if (/^[ou]l$/.test(name)) return h('li', box)
  if (name === 'tr') return h('td', box)
  if (!/^t(able|head|body|foot)$/.test(name)) return box
  const cells = place.closest?.('table')?.rows[0]?.cells ?? []
  const row = h('tr', h('td', { colspan: [...cells].reduce((sum, cell) => sum + cell.colSpan, 0) || 1 }, box))
  return name === 'table' ? h('tbody', row) : row
}
