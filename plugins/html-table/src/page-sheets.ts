import { type Draft, exceeded, inMetadata, option, type ReadContext, say, tidied } from '@sheetlift/core'
import type { HTMLTableParserOptions } from './options'
import type { TablePass } from './read-tables'
import { append, continues } from './rules/continued-table'
import { isFurniture, keptTexts, textsOf } from './rules/layout-sheets'
import type { Tally } from './rules/tally'
import type { FoundTable } from './table-model'
import { TableSheet } from './table-sheet'

/** These tell of text that was lost, which matters in a table that makes no sheet too. */
const LOSSES = new Set(['unclosed_table', 'text_outside_cells', 'malformed_markup'])
const CONTINUED = 'A table with no header follows one of the same shape, and its rows were added to that one.'
const LAYOUT = say`Tables that only lay out the page, such as banners, menus and forms, got no sheet. Their text is ${inMetadata('pageText')}.`

interface ReadTable {
  /** By start tag, since a nested table ends before the table around it. */
  order: number
  drafts: Draft[]
  /** The text of a table that is page furniture. */
  furniture?: string[][]
}

/** One pass's sheets: picks the tables, and applies the rules that compare one table with another. */
export class PageSheets implements TablePass<Draft[]> {
  private readonly tables: ReadTable[] = []
  private readonly ids?: readonly string[]
  private readonly numbers?: readonly number[]
  private readonly classes?: string[]
  private readonly absorbed = new Set<string>()
  /** The names of the tables whose text went to the cell around them. */
  private readonly inCells = new Set<string>()
  private picked = 0
  private sheetCount = 0
  private previous?: {
    number: number
    width: number
    isOnlyHead: boolean
    draft: Draft
    table: ReadTable
    title?: string
  }

  constructor(
    /** `sheet` comes from a caller that will pick one sheet by name. */
    private readonly options: HTMLTableParserOptions & { sheet?: string },
    private readonly context: ReadContext,
    private readonly tally?: Tally,
  ) {
    this.ids = listOf(options.tableId)
    this.numbers = listOf(options.tableIndex)
    this.classes = listOf(options.tableClass)?.flatMap((names) => names.trim().split(/\s+/))
  }

  private get picks(): boolean {
    return Boolean(this.ids || this.numbers || this.classes)
  }

  target = ({ number, id, classes, look }: FoundTable): TableSheet | undefined => {
    const { options, context, previous } = this
    if (this.ids && !this.ids.includes(id ?? '')) return undefined
    if (this.numbers && !this.numbers.includes(number)) return undefined
    if (this.classes && !this.classes.every((name) => classes.includes(name))) return undefined
    const name = `Table_${number}`
    const isAskedFor = this.picks || options.sheet === name
    const mayContinue = !isAskedFor && options.header === undefined
    const above = mayContinue && previous?.number === look?.follows ? previous : undefined
    const table: ReadTable = { order: this.picked++, drafts: [] }
    const onEnd = (drafts: Draft[]): void => {
      let last = drafts.at(-1)
      if (!last) return
      if (look?.isInCell && !isAskedFor) {
        for (const draft of drafts) this.inCells.add(draft.name)
        return
      }
      this.sheetCount += drafts.length
      if (this.sheetCount > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
      if (above && drafts.length === 1 && above.width === sheet.width && continues(above.draft, drafts[0])) {
        append(above.draft, drafts[0])
        this.absorbed.add(name)
        context.choose(tidied('continued-table', CONTINUED), above.draft.name)
        last = above.draft
      } else {
        table.drafts = drafts
        if (above?.title && drafts[0].headers.length > 1) takeAsCaption(above.table, above.title, drafts[0])
        this.tables.push(table)
        if (look && !isAskedFor && isFurniture(look)) table.furniture = textsOf(look)
      }
      const [line, next] = look && !isAskedFor && last.log.length === 0 ? textsOf(look) : []
      const title = line?.length === 1 && !next ? line[0] : undefined
      if (!table.furniture)
        this.previous = { number, width: sheet.width, isOnlyHead: sheet.isOnlyHead, draft: last, table, title }
    }
    const headAbove = above?.isOnlyHead ? above.width : undefined
    const sheet: TableSheet = new TableSheet(name, options, context, onEnd, { tally: this.tally, headAbove })
    return sheet
  }

  result = (): Draft[] => {
    const { tables, context } = this
    tables.sort((a, b) => a.order - b.order)
    if (this.picked === 0 && this.picks) {
      context.warn(
        'no_table_picked',
        say`No table matches the ${option('tableId')}, ${option('tableClass')} and ${option('tableIndex')} options.`,
      )
    }
    const real = tables.flatMap(({ drafts, furniture }) => (furniture ? [] : drafts))
    const furniture = tables.filter((table) => table.furniture)
    const dropsFurniture = furniture.length > 0 && real.some(({ log }) => log.length > 0)
    if (dropsFurniture) {
      real[0].metadata = {
        ...real[0].metadata,
        pageText: keptTexts(furniture.flatMap((table) => table.furniture ?? [])),
      }
      for (const { name } of furniture.flatMap(({ drafts }) => drafts)) this.absorbed.add(name)
      context.choose(tidied('layout-sheets', LAYOUT, furniture.length))
    }
    this.forgetAbsorbed()
    return dropsFurniture ? real : tables.flatMap(({ drafts }) => drafts)
  }

  /** What was said about the header and rows of a sheet that is not given would only confuse. */
  private forgetAbsorbed(): void {
    const { absorbed, inCells } = this
    const { warnings, detected } = this.context
    const dropped = new Set(this.tables.flatMap(({ drafts }) => drafts.map(({ name }) => name)))
    warnings.forget(({ sheet = '', code }) =>
      inCells.has(sheet)
        ? !LOSSES.has(code) && !code.startsWith('hidden')
        : absorbed.has(sheet) && (dropped.has(sheet) ? !LOSSES.has(code) : code.includes('header')),
    )
    detected.choices &&= detected.choices.filter(({ sheet = '' }) => !absorbed.has(sheet) && !inCells.has(sheet))
  }
}

/** A table of one cell, directly above a wider one, is its title. */
function takeAsCaption(table: ReadTable, caption: string, below: Draft): void {
  table.furniture = [[caption]]
  below.metadata = { caption, ...below.metadata }
}

function listOf<Item extends string | number>(given: Item | readonly Item[] | undefined): readonly Item[] | undefined {
  return given === undefined || typeof given === 'object' ? given : [given]
}
