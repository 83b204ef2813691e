import type { Choice } from '../choice'
import type { RowLog, RowStore } from '../model'
import { GridRow } from './grid-row'
import { givenHeader } from './options'
import { Outline } from './outline'
import type { Table } from './plan'
import { OWN } from './row-shape'
import { headOf, Runs } from './runs'
import { valuesOf } from './set-aside'

/** A part of a table that is a table of its own. */
export interface Part {
  /** Positions in the table's outline: from `start` up to, not including, `end`. Default: all. */
  start?: number
  end?: number
  /** The first and last slot. Default: all. */
  slots?: [first: number, last: number]
  caption?: string
  choice?: Choice
}

/** Pure. Gives nothing for a table that stays whole. */
export type CutRule = (table: Table) => Part[] | undefined

/** The stored rows of a grid, and where to put more. */
export interface Stored {
  log: RowLog
  store: RowStore
}

/** Each rule cuts the parts that the rule before it gave. Parts come one at a time, so that only one is in memory. */
export function* cutTable(table: Table, [rule, ...later]: readonly CutRule[], stored: Stored): Iterable<Table> {
  if (!rule) return yield table
  const parts = rule(table)
  if (!parts) return yield* cutTable(table, later, stored)
  for (const [index, { start = 0, end = table.rows.length, slots, caption, choice }] of parts.entries()) {
    const whole = table.rows.slice(start, end)
    const rows = slots ? within(whole, slots, table, stored) : whole
    if (rows.length === 0) continue
    const [last] = rows.slice(rows.length - 1, rows.length)
    const [first] = rows
    const { options, traits } = table
    // A given header is that of the table which holds its row, and a footer is the last table's.
    const given = givenHeader(options)
    const holdsHeader = given && given.from < last.end && (index === 0 || given.to >= first.number)
    const part: Table = {
      ...table,
      options: {
        ...options,
        header: given && !holdsHeader ? undefined : options.header,
        skipFooter: end < table.rows.length ? 0 : options.skipFooter,
      },
      traits: start === 0 ? traits : { ...traits, headerPlan: undefined },
      rows,
      head: headOf(rows, holdsHeader ? given.to : 0),
      lastRow: last.end - 1,
      hasBlankHeader: table.hasBlankHeader && index === 0,
      caption: caption ?? (index === 0 ? table.caption : undefined),
      choices: [...(index === 0 ? table.choices : []), ...(choice ? [choice] : [])],
    }
    yield* cutTable(part, later, stored)
  }
}

/** Outlines the rows again with the other slots blank, since rows that were alike may differ within these. */
function within(rows: Outline, [first, last]: [number, number], table: Table, { log, store }: Stored): Outline {
  const outline = new Outline(store)
  const runs = new Runs(outline)
  for (const run of rows) {
    const origins = run.shape.origins?.slice(0, last + 1).fill(OWN, 0, first)
    let below = 0
    for (const values of valuesOf(run, table, log)) {
      const kept = values.slice(0, last + 1).fill('', 0, first)
      const row = new GridRow(run.number + below, run.index + below++, kept, { ...run.shape, origins })
      if (row.covered > 0) runs.add(row)
    }
  }
  runs.end()
  return outline
}
