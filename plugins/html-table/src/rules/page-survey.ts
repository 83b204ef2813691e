import { option, type ReadContext, say } from '@sheetlift/core'
import type { Attributes } from '../attributes'
import type { Tag } from '../tags'
import { HiddenClasses } from './class-hidden'
import { type TableShape, tablesToLift } from './deep-nesting'
import { Tally } from './tally'

const FLATTENED = say`A nested table became text in the cell around it. Raise ${option('maxDepth')} to give it a sheet.`

/** What the tidy rules learn about a page as it is read. Some of it comes too late, and asks for another pass. */
export class PageSurvey {
  readonly classes = new HiddenClasses()
  tally = new Tally()
  /** The ordinals of tables past the default `maxDepth` that get a sheet. */
  lifted = new Set<number>()
  /** The number of the table that ended last, until text follows it. */
  lastTable?: number
  private flattenedGrids: TableShape[] = []
  /** Tables that a rule adds are numbered after this many, so that the others keep their numbers. */
  private plainTables?: number
  private addedTables = 0
  private classesAtFirstTable?: number
  /** The hidden element, outside all tables, that the parser is in. */
  private hidden?: { tag: Tag; nested: number }

  /** `wrappersAreFree` is false under a given `maxDepth`, which is literal. */
  constructor(
    private readonly context: ReadContext,
    readonly wrappersAreFree: boolean,
  ) {}

  get inHiddenElement(): boolean {
    return this.hidden !== undefined
  }

  hides(attributes: Attributes): boolean {
    return attributes.any && (attributes.hide || this.classes.hides(attributes))
  }

  startTagInBody(tag: Tag, attributes: Attributes): void {
    if (this.hidden?.tag === tag) this.hidden.nested++
    else if (!this.hidden && tag.name === 'div' && this.hides(attributes)) this.hidden = { tag, nested: 0 }
  }

  endTagInBody(tag: Tag): void {
    if (this.hidden?.tag === tag && this.hidden.nested-- === 0) this.hidden = undefined
  }

  startTable(): void {
    this.classesAtFirstTable ??= this.classes.version
  }

  numberAddedTable(plainTablesSoFar: number): number {
    this.plainTables ??= plainTablesSoFar
    return this.plainTables + ++this.addedTables
  }

  flattenGrid(shape: TableShape, offset: number): void {
    const { context, flattenedGrids } = this
    if (flattenedGrids.length <= context.limits.maxSheets) flattenedGrids.push(shape)
    // A caller who set the depth has asked for text, and one record under its header still reads well as that.
    if (this.wrappersAreFree || shape.hasRecords) context.warn('flattened_table', FLATTENED, { offset })
  }

  /** Ends a pass, and says whether it went by guesses that proved wrong. */
  endPass(plainTables: number, maxDepth: number): boolean {
    const { context, classes } = this
    let wrong = this.addedTables > 0 && this.plainTables !== plainTables
    wrong ||= (this.classesAtFirstTable ?? classes.version) !== classes.version
    if (this.wrappersAreFree && this.lifted.size === 0) {
      const lifted = tablesToLift(this.flattenedGrids, maxDepth)
      if (plainTables + lifted.size <= context.limits.maxSheets) this.lifted = lifted
      wrong ||= this.lifted.size > 0
    }
    this.tally.report(context)
    this.tally = new Tally()
    this.plainTables = plainTables
    this.addedTables = 0
    this.flattenedGrids = []
    this.classesAtFirstTable = this.lastTable = this.hidden = undefined
    return wrong
  }
}
