import { Grid, memoryStore, ReadContext, runSteps, toSheet } from '../../packages/core/src'
import { FROM_ABOVE, FROM_LEFT, OWN } from '../../packages/core/src/grid/row-shape'

/**
 * Reads lines of cells parted by `|` as one grid named `Sheet`. A line that starts with `!` is made of header cells.
 * The cell `<` is spanned from the left, and `^` from above.
 */
export function readGrid(lines, options = {}, traits = {}, { rules = undefined, store = memoryStore } = {}) {
  const context = new ReadContext(store, options, 0)
  context.detected.choices = []
  const grid = new Grid('Sheet', options, context, traits)
  let above = []
  for (const line of lines) {
    const cells = line.replace(/^!/, '').split('|')
    const origins = cells.map((cell) => (cell === '<' ? FROM_LEFT : cell === '^' ? FROM_ABOVE : OWN))
    for (const [slot, origin] of origins.entries()) {
      if (origin !== OWN) cells[slot] = origin === FROM_LEFT ? cells[slot - 1] : above[slot]
    }
    grid.add(cells, { headerCells: line.startsWith('!'), origins })
    above = cells
  }
  const sheets = runSteps(grid.finish({}, rules))
    .map(toSheet)
    .map(({ name, headers, metadata, rows }) => ({
      name,
      metadata,
      header: headers.join('|'),
      rows: Array.from(rows(), (row) => row.join('|')),
    }))
  const warnings = context.warnings.final()
  return { ...sheets[0], sheets, warnings, codes: warnings.map(({ code }) => code), choices: context.detected.choices }
}

/** `count` lines, each made from its number, from 1. */
export const linesOf = (count, line) => Array.from({ length: count }, (_, index) => line(index + 1))
