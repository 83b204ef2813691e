import { exceeded, type ReadContext } from '@sheetlift/core'
import { columnSpan, rowSpan, Slots } from '@sheetlift/plugin-html-table/syntax'
import { attribute, childrenNamed, type HtmlElement } from './elements'

type Cells = (HtmlElement | undefined)[]

/** A table's cells in rows of equal length. The slots that a span covers are empty, so that no cell shifts. */
export function placeCells(table: HtmlElement, context: ReadContext): Cells[] {
  const sections = ['thead', 'tbody', 'tfoot'].flatMap((name) => childrenNamed(table, name))
  const rows = sections.flatMap((section) => placeSection(section, context)).filter((row) => row.length > 0)
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  for (const row of rows) {
    context.addPadding(1, width, row.length)
    while (row.length < width) row.push(undefined)
  }
  return rows
}

function placeSection(section: HtmlElement, context: ReadContext): Cells[] {
  const slots = new Slots((_earlier, later) => later)
  return childrenNamed(section, 'tr').map((row) => {
    const cells: Cells = []
    const given = childrenNamed(row, 'td', 'th')
    for (const cell of given) {
      const columns = columnSpan(attribute(cell, 'colspan'))
      const column = slots.place(columns, rowSpan(attribute(cell, 'rowspan')))
      while (cells.length < column + columns) cells.push(cells.length === column ? cell : undefined)
      if (cells.length > context.limits.maxColumns) throw exceeded(context.limits, 'maxColumns')
    }
    slots.endRow()
    context.addCells(cells.length - given.length)
    return cells
  })
}
