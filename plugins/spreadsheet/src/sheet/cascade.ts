import { isFilled, type ReadContext, type Row } from '@sheetlift/core'

/** Fills each blank cell of a data row from the row above. A blank row, seen as a gap in the numbers, ends that. */
export function cascadeDown(context: ReadContext): (row: Row, number: number) => Row {
  let above: Row = []
  let numberAbove = 0
  return (stored, number) => {
    const row = stored.slice()
    if (number === numberAbove + 1) {
      above.forEach((value, slot) => {
        if (isFilled(row[slot])) return
        context.addCells(1, value)
        row[slot] = value
      })
    }
    above = row
    numberAbove = number
    return row
  }
}

/** Fills each blank header cell from its left. Under several header rows, a column that is blank in all ends that. */
export function cascadeAcross(rows: Row[], width: number, context: ReadContext): Row[] {
  const filled = rows.map((row) => row.slice())
  for (let slot = 1; slot < width; slot++) {
    if (rows.length > 1 && !rows.some((row) => isFilled(row[slot]))) continue
    for (const [index, row] of filled.entries()) {
      // A new label above starts a new group, which takes nothing from the last one.
      if (isFilled(rows[index][slot])) break
      context.addCells(1, row[slot - 1])
      row[slot] = row[slot - 1]
    }
  }
  return filled
}
