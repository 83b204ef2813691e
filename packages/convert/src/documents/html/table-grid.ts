import { exceeded, type ReadContext } from '@sheetlift/core'
import { attribute, childrenNamed, type HtmlElement } from './parse'

type Cells = (HtmlElement | undefined)[]

/** A table's cells in rows of equal length. The slots that a span covers are empty, so that no cell shifts. */
export function placeCells(table: HtmlElement, context: ReadContext): Cells[] {
  const sections = ['thead', 'tbody', 'tfoot'].flatMap((name) => childrenNamed(table, name))
  const rows = sections.flatMap((section) => placeSection(section, context)).filter((row) => row.length > 0)
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  for (const row of rows) {
    context.addCells(width - row.length)
    while (row.length < width) row.push(undefined)
  }
  return rows
}

function placeSection(section: HtmlElement, context: ReadContext): Cells[] {
  const coveredUntil: number[] = []
  return childrenNamed(section, 'tr').map((row, index) => {
    const cells: Cells = []
    const given = childrenNamed(row, 'td', 'th')
    for (const cell of given) {
      while (coveredUntil[cells.length] > index) cells.push(undefined)
      const rowspan = spanOf(cell, 'rowspan') || Number.POSITIVE_INFINITY
      const colspan = Math.min(spanOf(cell, 'colspan') || 1, 1000)
      for (let slot = 0; slot < colspan; slot++) {
        coveredUntil[cells.length] = index + rowspan
        cells.push(slot === 0 ? cell : undefined)
      }
      if (cells.length > context.limits.maxColumns) throw exceeded(context.limits, 'maxColumns')
    }
    context.addCells(cells.length - given.length)
    return cells
  })
}

function spanOf(cell: HtmlElement, name: string): number {
  const span = Number.parseInt(attribute(cell, name) ?? '', 10)
  return span >= 0 ? span : 1
}
