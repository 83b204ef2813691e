import type { ReadContext } from '../context'
import { Grid } from '../grid/grid'
import type { GridOptions } from '../grid/options'
import { exceeded } from '../limits'
import type { Row } from '../model'
import { cellOf, type Scalar, type ValueHandler } from './events'
import { compactJson, TreeBuilder } from './whole-value'

/** Takes each array that it is handed as a row of cells. Any other value is a row of one cell. */
export class GridRows implements ValueHandler {
  readonly grid: Grid
  private readonly nested: TreeBuilder
  private row?: Row
  private nestedDepth = 0

  constructor(
    private readonly name: string,
    options: GridOptions,
    private readonly context: ReadContext,
    blankRows: number,
    labels?: string[],
  ) {
    this.grid = new Grid(name, options, context)
    this.nested = new TreeBuilder(context)
    if (labels && options.header === undefined) this.grid.add(labels, { inHead: true })
    this.grid.skip(blankRows)
  }

  enter(isArray: boolean): void {
    if (isArray && !this.row && this.nestedDepth === 0) this.row = []
    else {
      this.nestedDepth++
      this.nested.enter(isArray)
    }
  }

  key(name: string): void {
    this.nested.key(name)
  }

  scalar(value: Scalar): void {
    if (this.nestedDepth > 0) this.nested.scalar(value)
    else this.addCell(value)
  }

  close(): void {
    if (this.nestedDepth === 0) {
      this.grid.add(this.row as Row)
      this.row = undefined
      return
    }
    this.nested.close()
    if (--this.nestedDepth > 0) return
    const text = compactJson(this.nested.documents.pop() ?? null)
    const { context, name: sheet } = this
    if (text.length > context.limits.maxCellLength) throw exceeded(context.limits, 'maxCellLength')
    const isEmpty = text === '[]' || text === '{}'
    if (!isEmpty) context.warn('nested_cell', 'An array or object in a row of cells was kept as JSON text.', { sheet })
    this.addCell(isEmpty ? '' : text)
  }

  private addCell(value: Scalar): void {
    const { limits } = this.context
    if (!this.row) this.grid.add([cellOf(value)])
    else if (this.row.push(cellOf(value)) > limits.maxColumns) throw exceeded(limits, 'maxColumns')
  }
}
