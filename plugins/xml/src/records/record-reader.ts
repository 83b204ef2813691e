import {
  type Draft,
  exceeded,
  OutsideValues,
  type ReadContext,
  SheetliftError,
  type Steps,
  uniqueNames,
} from '@sheetlift/core'
import type { XmlAttributes, XmlHandler } from '../syntax/handler'
import { Ancestors } from './ancestors'
import { ancestorsOf, type RecordPlan } from './choose-records'
import { Flattener, type FlattenOptions } from './flattener'
import type { Outline, PathNode } from './outline'
import { RecordSheet } from './record-sheet'

export const MAIN_SHEET = 'Sheet1'

/** An element that is flattened by itself: a record, or one that encloses records. */
interface Target {
  flattener: Flattener
  /** Set for a record. */
  sheet?: RecordSheet
  /** How many rows the main sheet had when the element opened. */
  firstRecord: number
  /** What the keys of an enclosing element lack to be full paths. */
  pathAbove: string
}

/** Makes sheets by a plan, while it completes the outline that the plan will be checked against. */
export class RecordReader implements XmlHandler {
  /** A limit that was passed. It counts only if the plan proves right, so the outline goes on without the sheets. */
  failure?: SheetliftError
  private readonly main: RecordSheet
  private readonly targets = new Map<PathNode, Target>()
  private readonly openTargets: Target[] = []
  private target?: Target
  private readonly outside = new OutsideValues()
  private readonly ancestors?: Ancestors
  private readonly sheetNames: string[]

  constructor(
    private readonly outline: Outline,
    private readonly plan: RecordPlan,
    options: FlattenOptions & { includeAncestors: boolean },
    private readonly context: ReadContext,
    private readonly offset: () => number,
  ) {
    const { records, others } = plan
    if (others.length >= context.limits.maxSheets) this.failure = exceeded(context.limits, 'maxSheets')
    this.main = new RecordSheet(context)
    this.sheetNames = uniqueNames(
      others.map(({ name }) => name),
      [MAIN_SHEET],
    )
    if (options.includeAncestors || plan.tooWide) this.ancestors = new Ancestors(context)

    const paths = new Map<PathNode, string>()
    const pathAbove = ({ parent }: PathNode): string => {
      if (!parent?.parent) return ''
      if (!paths.has(parent)) paths.set(parent, pathAbove(parent) + parent.name + options.separator)
      return paths.get(parent) as string
    }
    const targetFor = (node: PathNode, sheetName: string, sheet?: RecordSheet): Target => {
      const warn = (): void => {
        const message = 'Mixed content was read as one value, without the attributes of the elements in it.'
        context.warn('mixed_content', message, { sheet: sheetName, offset: offset() })
      }
      const flattener = new Flattener(node.name, sheet ? 'record' : 'enclosing', options, context.limits, warn)
      return { flattener, sheet, firstRecord: 0, pathAbove: pathAbove(node) }
    }
    const enclosing = ancestorsOf([...records, ...others]).add(outline.root as PathNode)
    for (const node of enclosing) this.targets.set(node, targetFor(node, MAIN_SHEET))
    const shared = records[0] && targetFor(records[0], MAIN_SHEET, this.main)
    for (const node of records) this.targets.set(node, shared)
    for (const [index, node] of others.entries()) {
      this.targets.set(node, targetFor(node, this.sheetNames[index], new RecordSheet(context)))
    }
  }

  open(name: string, attributes: XmlAttributes): void {
    this.outline.open(name, attributes)
    if (this.failure) return
    const starting = this.target?.sheet ? undefined : this.targets.get(this.outline.current)
    if (starting) {
      if (this.target) this.openTargets.push(this.target)
      starting.firstRecord = this.main.table.log.length
      this.target = starting
    }
    try {
      this.target?.flattener.open(name, attributes)
    } catch (error) {
      this.fail(error)
    }
  }

  text(text: string): void {
    this.outline.text()
    try {
      this.target?.flattener.text(text)
    } catch (error) {
      this.fail(error)
    }
  }

  space(source: string, start: number, end: number): void {
    this.target?.flattener.space(source, start, end)
  }

  close(): void {
    this.outline.close()
    const { target } = this
    try {
      if (!target?.flattener.close()) return
      if (target.sheet) target.sheet.add(target.flattener)
      else this.closeEnclosing(target)
      this.target = this.openTargets.pop()
    } catch (error) {
      this.fail(error)
    }
  }

  *finish(): Steps<Draft[]> {
    const { plan, context, main, ancestors } = this
    // Each path is spelled out in metadata, so many deep ones could multiply the file's size.
    for (const { path } of [...plan.records, ...plan.others]) if (path.length >= 1024) context.addCells(1, path)
    const recordPath = plan.records.map(({ path }) => path).join(', ')
    if (plan.tooWide) {
      const message = `<${plan.tooWide.name}> holds too many values for one row, so ${recordPath} are the rows. Set recordPath to choose.`
      context.warn('inner_records', message, { sheet: MAIN_SHEET })
    }
    for (const node of [...plan.records, ...plan.others]) {
      if (node.parent?.numberedStem !== node.name) continue
      const message = `Elements named ${node.name} and a number were read as one kind of record, without their numbers.`
      context.warn('numbered_records', message, { sheet: this.sheetNames[plan.others.indexOf(node)] ?? MAIN_SHEET })
    }
    main.warnOfAbsorbedFields(MAIN_SHEET)
    for (const [index, node] of plan.others.entries()) {
      this.targets.get(node)?.sheet?.warnOfAbsorbedFields(this.sheetNames[index])
    }
    const outside = this.outside.report(context, MAIN_SHEET, 'Set includeAncestors or recordPath to get them as rows.')
    const metadata = recordPath ? { recordPath, ...outside } : outside.values && outside
    const first = ancestors ? yield* ancestors.joinTo(main, MAIN_SHEET, metadata) : main.finish(MAIN_SHEET, metadata)
    const further = plan.others.map((node, index) =>
      ((this.targets.get(node) as Target).sheet as RecordSheet).finish(this.sheetNames[index], {
        recordPath: node.path,
      }),
    )
    return [first, ...further]
  }

  private closeEnclosing({ flattener, firstRecord, pathAbove }: Target): void {
    const endOfRecords = this.main.table.log.length
    if (this.ancestors && endOfRecords > firstRecord) {
      this.ancestors.add(flattener, this.openTargets.length, firstRecord, endOfRecords)
      return
    }
    for (let index = 0; index < flattener.length; index++) {
      this.outside.add(pathAbove + flattener.columns[index].key, flattener.values[index])
    }
  }

  private fail(error: unknown): void {
    if (!(error instanceof SheetliftError) || error.code !== 'limit_exceeded') throw error
    this.failure = new SheetliftError(error.code, error.message, { offset: this.offset() })
    this.target = undefined
  }
}
