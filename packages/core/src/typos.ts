import type { ReadContext } from './context'
import { option, say } from './message'

/** Real options of a writer, a converter or another reader that are within a typo of a reader's. */
const NOT_TYPOS = ['headers', 'lines']

/** Warns of each name that is a slip for a known one. Other names pass: one object may serve several readers. */
export function warnOfTypos(options: object, known: string[], context: ReadContext): void {
  const slips = Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined || known.includes(name) || NOT_TYPOS.includes(name)) return []
    const editsTo = (real: string) => typoEdits(name.toLowerCase(), real.toLowerCase()) ?? Number.POSITIVE_INFINITY
    const [meant] = known.filter((real) => Number.isFinite(editsTo(real))).sort((a, b) => editsTo(a) - editsTo(b))
    return meant ? [say`The option "${name}" is not known, and was ignored. Did you mean ${option(meant)}?`] : []
  })
  if (slips.length === 0) return
  const message = slips.reduce((all, slip) => say`${all} ${slip}`)
  context.warn('unknown_option', message)
}

/** In a shorter word, one changed letter makes another word. */
const SHORTEST_WITH_ONE_SLIP = 4
const SHORTEST_WITH_TWO_SLIPS = 7

/** How many edits part two words, if they are few enough for a typo. */
export function typoEdits(a: string, b: string): number | undefined {
  const length = Math.max(a.length, b.length)
  const most = length >= SHORTEST_WITH_TWO_SLIPS ? 2 : length >= SHORTEST_WITH_ONE_SLIP ? 1 : 0
  if (Math.abs(a.length - b.length) > most) return undefined
  const edits = editDistance(a, b)
  return edits <= most ? edits : undefined
}

/** Two letters that changed places count as one edit. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = []
  let last = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1)
      }
    }
    beforeLast = last
    last = row
  }
  return last[b.length]
}
