import {
  type Draft,
  extensionOf,
  Grid,
  option,
  type ReadContext,
  type Row,
  type RowShape,
  runSteps,
  type SheetMetadata,
  say,
  uniqueNames,
} from '@sheetlift/core'
import type { HTMLTableParserOptions } from './options'
import type { Tally } from './rules/tally'
import { type Cell, type RichCell, type TableTarget, textOf } from './table-model'

const FORMULA_TEXT = /^="((?:[^"]|"")*)"$/
/** Excel takes no longer text in a formula. */
const LONGEST_FORMULA = 8192

interface Tidying {
  tally?: Tally
  /** The width of a table directly above that is nothing but a `thead`. */
  headAbove?: number
}

/** Makes one table's sheet. With `links`, each slot is stored as two: the value, then its link. */
export class TableSheet implements TableTarget {
  addPairs?: TableTarget['addPairs']
  width = 0
  /** Every row so far stands in a `thead`. */
  isOnlyHead = true
  private grid: Grid
  private isBodyOfHeadAbove = false
  private readonly readsFormulas: boolean
  private isRecord = false
  private readonly linkedSlots = new Set<number>()

  constructor(
    readonly name: string,
    private readonly options: HTMLTableParserOptions,
    private readonly context: ReadContext,
    private readonly onEnd: (drafts: Draft[]) => void,
    private readonly tidying: Tidying,
  ) {
    this.readsFormulas = tidying.tally !== undefined && extensionOf(options.fileName) === 'xls'
    this.grid = this.gridFor(options)
    if (options.header === undefined) this.addPairs = this.addRecord
  }

  addRow(written: (Cell | undefined)[], shape: RowShape): void {
    const { links, keepMarkup } = this.options
    const cells = this.readsFormulas ? written.map((cell) => this.withoutFormula(cell)) : written
    if (this.width === 0 && cells.length === this.tidying.headAbove && !shape.inHead && !shape.headerCells) {
      this.isBodyOfHeadAbove = true
      this.grid = this.gridFor({ ...this.options, header: false, tidy: true })
    }
    if (cells.length > this.width) this.width = cells.length
    if (!shape.inHead) this.isOnlyHead = false
    if (!links && !keepMarkup) {
      this.grid.add(cells as Row, shape)
      return
    }
    const stored: Row = []
    for (const [slot, cell] of (cells as (RichCell | undefined)[]).entries()) {
      stored.push(cell?.markup ?? textOf(cell))
      if (links) stored.push(cell?.link ?? '')
      if (cell?.link && !shape.inHead && !shape.headerCells) this.linkedSlots.add(slot)
    }
    this.grid.add(cells.map(textOf), shape, stored)
  }

  end(metadata: SheetMetadata): void {
    const { choices = [] } = this.context.detected
    const earlier = choices.length
    const drafts = runSteps(this.grid.finish(metadata))
    if (this.isBodyOfHeadAbove && drafts[0]) drafts[0].headerless = true
    // The grid took `addRecord`'s header for the caller's, and its rows are not the file's.
    if (this.isRecord) choices.push(...choices.splice(earlier).filter(({ rule }) => rule !== 'header'))
    this.onEnd(this.options.links ? drafts.map((draft) => this.withLinkColumns(draft)) : drafts)
  }

  private gridFor(options: HTMLTableParserOptions): Grid {
    return new Grid(this.name, options, this.context, {
      dropRepeatedHeader: true,
      storedPerSlot: options.links ? 2 : 1,
    })
  }

  private withoutFormula(cell: Cell | undefined): Cell | undefined {
    const written = textOf(cell)
    const quoted = written[0] === '=' && written.length <= LONGEST_FORMULA ? FORMULA_TEXT.exec(written) : null
    if (!quoted) return cell
    this.tidying.tally?.add('formula-text')
    const text = quoted[1].replaceAll('""', '"')
    return typeof cell === 'object' ? { ...cell, text } : text
  }

  private addRecord(labels: Cell[], values: Cell[], title?: Cell): void {
    const { name, options, context } = this
    this.isRecord = true
    const count = Math.max(0, labels.length - (options.skipFooter ?? 0))
    this.grid = new Grid(name, { header: title === undefined ? 1 : 2 }, context)
    if (title !== undefined) this.addRow([title], { headerCells: true })
    this.addRow(labels.slice(0, count), { headerCells: true })
    this.addRow(values.slice(0, count), {})
    if (labels.some(textOf)) {
      const reason = 'Each row is a label and a value, so the table was read as one record.'
      const message = say`${reason} Set ${option('header')} to read it as rows.`
      const alternatives = [{ effect: 'read each label and its value as a row', options: { header: false } }]
      context.choose({ rule: 'single-record', reason, alternatives, warning: { code: 'single_record', message } }, name)
    }
  }

  private withLinkColumns(draft: Draft): Draft {
    if (draft.layout.kind !== 'grid') return draft
    const columns = draft.layout.slots.map((slot, index) => ({ slot, header: draft.headers[index] }))
    const linked = columns.filter(({ slot }) => this.linkedSlots.has(slot))
    const linkHeaders = uniqueNames(
      linked.map(({ header }) => `${header} link`),
      draft.headers,
    ).reverse()
    const headers: string[] = []
    const slots: number[] = []
    for (const { slot, header } of columns) {
      headers.push(header)
      slots.push(2 * slot)
      if (!this.linkedSlots.has(slot)) continue
      headers.push(linkHeaders.pop() as string)
      slots.push(2 * slot + 1)
    }
    return { ...draft, headers, layout: { kind: 'grid', slots } }
  }
}
