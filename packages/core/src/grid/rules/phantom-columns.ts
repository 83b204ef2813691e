import { tidied } from '../../tidy'
import { textAt } from '../evidence'
import type { GridRow } from '../grid-row'
import { type Column, records, type TableRule } from '../plan'
import { FROM_LEFT } from '../row-shape'

const PREFIX = /^(\(|\(?[A-Z]{0,2}\p{Sc}\(?)$/u
const SUFFIX = /^[%)]{1,2}$/

/** `$`, `(37` and `)` are `$(37)`. Two values keep a space between them. */
export function joinedText(texts: string[]): string {
  const parts = texts.filter(Boolean)
  const isBound = (index: number) => index === 0 || PREFIX.test(parts[index - 1]) || SUFFIX.test(parts[index])
  return parts.map((text, index) => (isBound(index) ? text : ` ${text}`)).join('')
}

const ownText = (row: GridRow, slot: number): string => (row.origin(slot) === FROM_LEFT ? '' : textAt(row, slot))

/** Columns that no row separates are one, `$` and `)` join their figure, and nameless, empty gutters go. */
export const phantomColumns: TableRule = (table, plan) => {
  const { columns, header } = plan
  const isNamed = (slot: number) => header.some((row) => ownText(row, slot) !== '')
  // In delimited text a program may count on the place of each field.
  if ((table.traits.evenRows && header.length < 2) || columns.every(({ slot }) => isNamed(slot))) return undefined

  // A heading, with the unnamed slots that it spans.
  const groups: Column[][] = []
  for (const column of columns) {
    const isSpanned = !isNamed(column.slot) && header.some((row) => row.origin(column.slot) === FROM_LEFT)
    if (isSpanned && groups.length > 0) groups[groups.length - 1].push(column)
    else groups.push([column])
  }
  const uses = usesOf(groups, records(table, plan))
  const kept: Column[] = []
  let prefixes: number[] = []
  for (const [index, group] of groups.entries()) {
    const { held, isOneValue, isSpanned } = uses[index]
    const filled = group.filter(({ slot }) => held.has(slot))
    const holdsOnly = (kind: Held) => !isNamed(group[0].slot) && filled.every(({ slot }) => held.get(slot) === kind)
    const slots = filled.map(({ slot }) => slot)
    const last = kept.at(-1)
    if (filled.length === 0 && !isNamed(group[0].slot) && (header.length > 0 || isSpanned)) continue
    if (filled.length > 0 && holdsOnly('suffix') && last) last.joined = [...(last.joined ?? [last.slot]), ...slots]
    else if (filled.length > 0 && holdsOnly('prefix') && index + 1 < groups.length) prefixes.push(...slots)
    else {
      const hasAffix = [...held.values()].some((kind) => kind !== 'value')
      const isOne = filled.length <= 1 || (isOneValue && (hasAffix || isSpanned))
      const own = isOne
        ? [{ ...group[0], joined: slots.length > 0 ? slots : [group[0].slot] }]
        : filled.map((column) => ({ ...column }))
      own[0].joined = [...prefixes, ...(own[0].joined ?? [own[0].slot])]
      prefixes = []
      kept.push(...own)
    }
  }
  // One empty column alone may be a field that has no name and no value today.
  const isOneGap =
    kept.length === columns.length - 1 &&
    groups.length === columns.length &&
    uses.some(({ held }, index) => held.size === 0 && !isNamed(groups[index][0].slot))
  if (prefixes.length > 0 || kept.length === columns.length || isOneGap) return undefined
  const reason = 'A column that only lays the table out was dropped, or joined to its neighbour.'
  return {
    columns: kept.map(({ slot, label, joined = [slot] }) =>
      joined.length > 1 ? { slot, label, joined } : { slot: joined[0], label },
    ),
    choice: tidied('phantom-columns', reason, columns.length - kept.length),
  }
}

type Held = 'prefix' | 'suffix' | 'value'

/** For each group: what its slots hold, whether no record has two values in it, and whether a record spans into it. */
function usesOf(groups: Column[][], rows: Iterable<GridRow>) {
  const uses = groups.map(() => ({ held: new Map<number, Held>(), isOneValue: true, isSpanned: false }))
  for (const row of rows) {
    for (const [index, group] of groups.entries()) {
      const use = uses[index]
      let values = 0
      for (const { slot } of group) {
        const text = ownText(row, slot)
        use.isSpanned ||= row.origin(slot) === FROM_LEFT
        if (text === '') continue
        const kind = PREFIX.test(text) ? 'prefix' : SUFFIX.test(text) ? 'suffix' : 'value'
        if (kind === 'value' && ++values > 1) use.isOneValue = false
        use.held.set(slot, (use.held.get(slot) ?? kind) === kind ? kind : 'value')
      }
    }
  }
  return uses
}
