import { type Draft, exceeded, type ReadContext, type Steps, say, setting } from '@sheetlift/core'
import type { DocxParserOptions } from './options'
import { Table } from './table'

const HIDDEN = say`Hidden text in a table was left out. Set ${setting('includeHidden', true)} to keep it.`

/** A document's tables, numbered as they start, and the captions beside them. */
export class Tables {
  private readonly all: Table[] = []
  private readonly open: Table[] = []
  /** What stands directly above, blank paragraphs aside. */
  private above?: { table?: Table; caption?: string; isPicture?: boolean }

  constructor(
    private readonly options: DocxParserOptions,
    private readonly context: ReadContext,
  ) {}

  get current(): Table | undefined {
    return this.open.at(-1)
  }

  start(): void {
    const { all, context } = this
    if (all.length >= context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
    const table = new Table(`Table_${all.length + 1}`, this.options, context, () => this.warnOfHidden())
    table.caption = this.above?.caption
    // A caption between two tables was taken for the upper one's.
    if (table.caption && this.above?.table) this.above.table.caption = undefined
    this.above = undefined
    all.push(table)
    this.open.push(table)
  }

  end(): void {
    const table = this.open.pop()
    table?.release()
    this.above = this.current ? undefined : { table }
  }

  /** A paragraph outside the tables. A caption is the next table's, or that of a table above that has none. */
  paragraph(text: string, traits: { isCaption: boolean; keepsWithNext?: boolean; hasPicture?: boolean }): void {
    const { above } = this
    if (text === '' && !traits.hasPicture) return
    if (!traits.isCaption || above?.isPicture) this.above = { isPicture: traits.hasPicture }
    else if (above?.table && above.table.caption === undefined) {
      above.table.caption = text
      this.above = traits.keepsWithNext ? { table: above.table, caption: text } : undefined
    } else this.above = { caption: text }
  }

  warnOfHidden(): void {
    if (this.current) this.context.warn('hidden_text', HIDDEN, { sheet: this.current.name })
  }

  *finish(): Steps<Draft[]> {
    const drafts: Draft[] = []
    for (const { grid, caption, title } of this.all) {
      drafts.push(...(yield* grid.finish((caption ?? title) ? { caption: caption ?? title } : {})))
    }
    return drafts
  }
}
