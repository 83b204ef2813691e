import type { ReadContext } from './context'
import { excerpt } from './errors'
import { trimMarks } from './invisible-marks'
import { detach, foldWhiteSpace } from './strings'

/** Gives a repeat the suffix `_2`, `_3`…, skipping any name that is in `names` or `reserved`. */
export function uniqueNames(names: string[], reserved: Iterable<string> = []): string[] {
  if (names.length === 0) return []
  const seen = new Set(reserved)
  const taken = new Set([...names, ...seen])
  const lastSuffix = new Map<string, number>()
  return names.map((name) => {
    if (!seen.has(name)) {
      seen.add(name)
      return name
    }
    let suffix = (lastSuffix.get(name) ?? 1) + 1
    while (taken.has(`${name}_${suffix}`)) suffix++
    lastSuffix.set(name, suffix)
    taken.add(`${name}_${suffix}`)
    return `${name}_${suffix}`
  })
}

/** `positions` are the places of the labels in the file, from 1: each, or the first. Without a `report`, nothing is warned of. */
export function finalHeaders(
  labels: string[],
  positions: number | number[],
  report?: { context: ReadContext; sheet: string },
): string[] {
  const folded = labels.map((label) => detach(trimMarks(foldWhiteSpace(label))))
  const written = folded.filter(Boolean)
  const given = uniqueNames(written)
  const made = uniqueNames(
    folded.flatMap((label, index) =>
      label ? [] : [`Column_${typeof positions === 'number' ? positions + index : positions[index]}`],
    ),
    given,
  )
  if (report) {
    const { context, sheet } = report
    const renamed = given.filter((name, index) => name !== written[index])
    if (made.length > 0) {
      context.warn('blank_header', `A column with no header was named ${made[0]}.`, { sheet, count: made.length })
    }
    if (renamed.length > 0) {
      const message = `A repeated header was renamed to "${excerpt(renamed[0])}".`
      context.warn('repeated_header', message, { sheet, count: renamed.length })
    }
  }
  let nextGiven = 0
  let nextMade = 0
  return folded.map((label) => (label ? given[nextGiven++] : made[nextMade++]))
}

/** `A` for 0, `AA` for 26. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26))
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last
}
