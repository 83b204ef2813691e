import { excerpt, SheetliftError } from '../errors'
import { exceeded } from '../limits'
import { option, say } from '../message'
import type { Draft, Row, SheetMetadata, Steps } from '../model'
import { OutsideValues } from '../outside-values'
import { cellOf, type Scalar, type TreeHandler } from './events'
import { MarkupFlattener } from './markup-flattener'
import { MAIN_SHEET, WHOLE_DOCUMENT } from './options'
import { ancestorsOf, ITEM, type PathNode } from './path-node'
import type { TreePlan } from './plan'
import { RecordSheet } from './record-sheet'
import { both, type Route, type Routes } from './router'
import { markupWarner, type Pass, SheetMaker, valueFlattener } from './sheet-maker'
import type { Column } from './slots'

/** Each path is spelled out in metadata, so many this long could multiply the file's size. */
const LONG_PATH = 1024

/** A sheet that inherits from an element. `first` is how many rows it had when the element opened. */
interface Heir {
  sheet: SheetMaker
  only?: string[]
  first: number
}

/** Turns a plan into the routes that a `Router` follows, and what they collect into sheets. */
export class Application implements Routes {
  readonly byNode = new Map<PathNode, Route>()
  readonly bySpelledPath = new Map<string, Route>()
  longestPath = 0
  private readonly sheets: SheetMaker[]
  private readonly heirs = new Map<PathNode, Heir[]>()
  /** The columns of the elements around the records. */
  private readonly around: RecordSheet
  private readonly outsideValues = new OutsideValues()
  private readonly pathsAbove = new Map<PathNode, string>()
  private foundRecords = false

  constructor(
    plan: TreePlan,
    root: PathNode,
    private readonly pass: Pass,
  ) {
    const { context, options } = pass
    if (plan.sheets.length > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
    this.around = new RecordSheet(context, options)
    this.sheets = plan.sheets.map((sheet) => new SheetMaker(sheet, pass))
    for (const sheet of this.sheets) {
      for (const { from, only } of sheet.plan.inherit ?? []) {
        this.heirs.set(from, [...(this.heirs.get(from) ?? []), { sheet, only, first: 0 }])
      }
    }
    const sources = plan.sheets.flatMap(({ from }) => from)
    const enclosing = ancestorsOf([...sources, ...plan.treatments.map(({ node }) => node)])
    const route = (node: PathNode, handlerIn: Route['handlerIn'], onStart?: () => void): void => {
      this.byNode.set(node, { handlerIn, holdsRoutes: enclosing.has(node), onStart, handler: undefined })
    }
    // Outside values of markup are named as its columns are; those of other trees by their spelled path.
    const inRecord = (node?: PathNode): boolean => node !== undefined && (records.has(node) || inRecord(node.parent))
    const records = new Set(sources)
    for (const node of options.isMarkup ? ancestorsOf(sources).add(root) : this.heirs.keys()) {
      if (this.heirs.has(node) || !inRecord(node))
        route(
          node,
          () => this.wrapper(node),
          () => this.markStart(node),
        )
    }
    for (const sheet of this.sheets) {
      const { from, at, staysInParent } = sheet.plan
      const handlerIn = (outer: TreeHandler): TreeHandler => {
        this.foundRecords = true
        return staysInParent ? both(sheet.handler, outer) : sheet.handler
      }
      const hasHeirs = from.some((node) => this.heirs.has(node))
      for (const node of from) route(node, handlerIn, hasHeirs ? () => this.startParent(sheet, node) : undefined)
      if (at === undefined) continue
      this.bySpelledPath.set(at, { handlerIn, holdsRoutes: false, onStart: undefined, handler: undefined })
      this.longestPath = Math.max(this.longestPath, at.length)
    }
    for (const { node, filter } of plan.treatments) {
      const plain = this.byNode.get(node)
      route(node, (outer) => filter(plain?.handlerIn(outer) ?? outer), plain?.onStart)
    }
  }

  outside(path: string | undefined, value: Scalar): void {
    this.outsideValues.add(path ?? WHOLE_DOCUMENT, cellOf(value))
  }

  *finish(): Steps<Draft[]> {
    const { context, options } = this.pass
    if (this.bySpelledPath.size > 0 && !this.foundRecords) {
      const problem = say`The file has no array or object at the ${option('recordPath')} "${excerpt(options.recordPath ?? '')}".`
      throw new SheetliftError('no_records', say`${problem} Join the keys from the top with "${options.separator}".`)
    }
    for (const { plan, records } of this.sheets) {
      for (const { path } of plan.from) if (path.length >= LONG_PATH) context.addCells(1, path)
      records.warnOfAbsorbedFields(plan.name)
    }
    const ways = options.isMarkup
      ? say`${option('includeAncestors')} or ${option('recordPath')} to get`
      : say`${option('recordPath')} to read`
    const report = (): SheetMetadata =>
      this.outsideValues.report(context, this.sheets[0].plan.name, say`Set ${ways} them as rows.`)
    // XML warns of outside values before the main sheet's headers, and JSON after them.
    const early = options.isMarkup ? report() : undefined
    const drafts: Draft[] = []
    for (const sheet of this.sheets) {
      const draft = yield* sheet.finish()
      const recordPath = sheet.plan.at ?? (sheet.plan.from.map(({ path }) => path).join(', ') || undefined)
      const added = { ...(recordPath !== undefined && { recordPath }), ...(drafts.length === 0 && (early ?? report())) }
      const metadata = Object.keys(added).length > 0 ? { ...draft.metadata, ...added } : draft.metadata
      drafts.push({ ...draft, metadata, place: recordPath ?? 'the whole document' })
    }
    return drafts
  }

  /** Flattens an element around the records. Its values go to the rows that inherit them, or else to the metadata. */
  private wrapper(node: PathNode): TreeHandler {
    const { pass, around, outsideValues } = this
    const { options, context } = pass
    const hasHeirs = (): boolean => this.heirs.get(node)?.some(({ sheet, first }) => sheet.length > first) ?? false
    const above = this.pathAbove(node)
    const takeElement = (element: MarkupFlattener): void => {
      if (hasHeirs()) this.bequeath(node, around, around.rowOf(element), ({ key }) => key)
      else
        for (let at = 0; at < element.length; at++)
          outsideValues.add(above + element.columns[at].key, element.values[at])
    }
    const takeValue = (row: Row): void => {
      if (hasHeirs()) this.bequeath(node, around, row, ({ key }) => key)
      else
        for (let at = 0; at < row.length; at += 2)
          outsideValues.add(above + around.columns[row[at] as number].key, row[at + 1] ?? null)
    }
    return options.isMarkup
      ? new MarkupFlattener(
          node.name,
          'enclosing',
          options,
          context.limits,
          markupWarner(pass, MAIN_SHEET),
          takeElement,
        )
      : valueFlattener(pass, MAIN_SHEET, around, takeValue, nameOf(node))
  }

  private startParent(sheet: SheetMaker, node: PathNode): void {
    const { isMarkup, separator } = this.pass.options
    const name = nameOf(node)
    const inheritedName = ({ key, slot, attribute }: Column): string => {
      if (isMarkup && !slot.parent) return attribute === undefined ? key : name + key
      return name ? name + separator + key : key
    }
    this.markStart(node)
    sheet.onRow = (row) => this.bequeath(node, sheet.records, row, inheritedName)
  }

  private markStart(node: PathNode): void {
    for (const heir of this.heirs.get(node) ?? []) heir.first = heir.sheet.length
  }

  private bequeath(node: PathNode, source: RecordSheet, row: Row, named: (column: Column) => string): void {
    for (const { sheet, only, first } of this.heirs.get(node) ?? []) {
      const nameOf = (column: Column): string | undefined =>
        !only || only.includes(column.key) ? named(column) : undefined
      if (sheet.length > first) sheet.inherited.add(source, row, node.depth, [first, sheet.length], nameOf)
    }
    this.markStart(node)
  }

  /** What the keys of an enclosing element lack to be full paths. */
  private pathAbove({ name, parent }: PathNode): string {
    if (!parent?.parent) return ''
    const step = name === ITEM || parent.path === '' ? '' : nameOf(parent) + this.pass.options.separator
    if (!this.pathsAbove.has(parent)) this.pathsAbove.set(parent, this.pathAbove(parent) + step)
    return this.pathsAbove.get(parent) as string
  }
}

/** A list's items go by the name of the list. */
const nameOf = ({ name, parent }: PathNode): string => (name === ITEM && parent ? nameOf(parent) : name)
