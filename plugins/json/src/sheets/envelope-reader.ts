import { type Draft, OutsideValues, type ReadContext } from '@sheetlift/core'
import type { RecordOptions } from '../options'
import { cellOf, type Scalar, type ValueHandler } from '../values'
import { type SheetPlan, SheetReader } from './sheet-reader'

interface Level {
  path?: string
  /** The next item's, in an array. */
  index?: number
}

/** Hands the values at the planned paths to their sheets, and keeps all others as metadata. */
export class EnvelopeReader implements ValueHandler {
  private readonly sheets = new Map<string, SheetReader>()
  private readonly longestPath: number = 0
  private readonly outside = new OutsideValues()
  private readonly levels: Level[] = []
  private lastKey = ''
  private sheet?: SheetReader
  private sheetDepth = 0
  foundRecords = false

  constructor(
    plans: Map<string, SheetPlan>,
    private readonly options: RecordOptions,
    private readonly context: ReadContext,
  ) {
    for (const [path, plan] of plans) {
      this.sheets.set(path, new SheetReader(plan, options, context))
      this.longestPath = Math.max(this.longestPath, path.length)
    }
  }

  open(isArray: boolean): void {
    if (!this.sheet) {
      const path = this.nextPath()
      this.sheet = path !== undefined && path.length <= this.longestPath ? this.sheets.get(path) : undefined
      if (!this.sheet) {
        this.levels.push({ path, index: isArray ? 0 : undefined })
        return
      }
      this.foundRecords = true
    }
    this.sheetDepth++
    this.sheet.open(isArray)
  }

  key(name: string): void {
    if (this.sheet) this.sheet.key(name)
    else this.lastKey = name
  }

  scalar(value: Scalar): void {
    if (this.sheet) this.sheet.scalar(value)
    else this.outside.add(this.nextPath() ?? '$', cellOf(value))
  }

  close(): void {
    if (!this.sheet) {
      this.levels.pop()
      return
    }
    this.sheet.close()
    if (--this.sheetDepth === 0) this.sheet = undefined
  }

  finish(): Draft[] {
    return [...this.sheets].map(([recordPath, sheet], index) => {
      const draft = sheet.finish()
      const outside =
        index === 0 && this.outside.report(this.context, draft.name, 'Set recordPath to read them as rows.')
      return { ...draft, metadata: { ...draft.metadata, recordPath, ...outside } }
    })
  }

  private nextPath(): string | undefined {
    const level = this.levels.at(-1)
    if (!level) return undefined
    const step = level.index === undefined ? this.lastKey : String(level.index++)
    return level.path === undefined ? step : level.path + (this.options.separator ?? '.') + step
  }
}
