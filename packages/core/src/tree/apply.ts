import { excerpt, SheetliftError } from '../errors'
import { exceeded } from '../limits'
import { option, say } from '../message'
import type { Draft, Row, SheetMetadata, Steps } from '../model'
import { OutsideValues } from '../outside-values'
import { cellOf, type Scalar, type TreeHandler } from './events'
import { finishSheet } from './finish-sheet'
import { MarkupFlattener } from './markup-flattener'
import { MAIN_SHEET, WHOLE_DOCUMENT } from './options'
import { ancestorsOf, ITEM, nameOf, type PathNode } from './path-node'
import type { Inheritance, TreePlan } from './plan'
import { RecordSheet } from './record-sheet'
import { Both, type Route, type Routes } from './router'
import { markupWarner, type Pass, type Shared, SheetMaker, valueFlattener } from './sheet-maker'
import type { Column } from './slots'

/** Each path is spelled out in metadata, so many this long could multiply the file's size. */
const LONG_PATH = 1024

/** A sheet that inherits from an element. `first` is how many rows it had when the element opened. */
interface Heir {
  sheet: SheetMaker
  inheritance: Inheritance
  first: number
}

/** Turns a plan into the routes that a `Router` follows, and what they collect into sheets. */
export class Application implements Routes {
  readonly byNode = new Map<PathNode, Route>()
  readonly bySpelledPath = new Map<string, Route>()
  longestPath = 0
  private readonly sheets: SheetMaker[]
  private readonly byName = new Map<string, Shared>()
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
    const { byName, heirs } = this
    for (const { name } of plan.sheets) byName.set(name, { makers: [], rows: 0, turns: 0 })
    if (byName.size > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
    this.around = new RecordSheet(context, options)
    this.sheets = plan.sheets.map((sheet) => new SheetMaker(sheet, byName.get(sheet.name) as Shared, pass))
    for (const sheet of this.sheets) {
      if (sheet.shared.makers.length > 1 && sheet.plan.column === undefined) sheet.turns = context.store.open()
      for (const inheritance of sheet.plan.inherit ?? []) {
        heirs.set(inheritance.from, [...(heirs.get(inheritance.from) ?? []), { sheet, inheritance, first: 0 }])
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
    // A block beside the records is inherited with the element around it, even if it holds another sheet's records.
    const isInherited = ({ parent, mostSiblings }: PathNode): boolean =>
      parent !== undefined && mostSiblings <= 1 && (heirs.has(parent) || isInherited(parent))
    for (const node of options.isMarkup ? ancestorsOf(sources).add(root) : heirs.keys()) {
      if (!heirs.has(node) && (inRecord(node) || isInherited(node))) continue
      const markStart = () => this.markStart(node)
      route(node, () => this.wrapper(node), markStart)
    }
    for (const sheet of this.sheets) {
      const { from, at, staysInParent } = sheet.plan
      const handlerIn = (outer: TreeHandler): TreeHandler => {
        this.foundRecords = true
        return staysInParent ? new Both(sheet.handler, outer) : sheet.handler
      }
      const hasHeirs = from.some((node) => heirs.has(node))
      for (const node of from) route(node, handlerIn, hasHeirs || sheet.turns ? this.starter(sheet, node) : undefined)
      if (at === undefined) continue
      this.bySpelledPath.set(at, { handlerIn, holdsRoutes: false, onStart: undefined, handler: undefined })
      this.longestPath = Math.max(this.longestPath, at.length)
    }
    for (const { node, filter } of plan.treatments) {
      const plain = this.byNode.get(node)
      route(node, (outer) => filter(plain?.handlerIn(outer) ?? outer, this.outside), plain?.onStart)
    }
  }

  outside = (path: string | undefined, value: Scalar): void => {
    this.outsideValues.add(path ?? WHOLE_DOCUMENT, cellOf(value))
  };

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
    for (const sheet of this.sheets) sheet.identifyRows()
    const { plan: main } = this.sheets[0]
    const areOnRows = main.inherit?.some(({ isCopy }) => isCopy) ?? false
    const report = (): SheetMetadata => this.outsideValues.report(context, main.name, areOnRows)
    // XML warns of outside values before the main sheet's headers, and JSON after them.
    const early = options.isMarkup ? report() : undefined
    const drafts: Draft[] = []
    const names = [...this.byName.keys()]
    for (const { makers } of this.byName.values()) {
      const { at, partOf } = makers[0].plan
      const paths = new Set(makers.flatMap(({ plan }) => plan.from.map(({ path }) => path)))
      const recordPath = at ?? ([...paths].join(', ') || undefined)
      for (const draft of yield* finishSheet(makers, names, this.pass)) {
        const outside = drafts.length === 0 && (early ?? report())
        const added = { ...(recordPath !== undefined && { recordPath }), ...(partOf && { partOf }), ...outside }
        const metadata = Object.keys(added).length > 0 ? { ...draft.metadata, ...added } : draft.metadata
        drafts.push({ ...draft, metadata, place: recordPath ?? 'the whole document' })
      }
    }
    return drafts
  }

  /** Flattens an element around the records. Its values go to the rows that inherit them, to the metadata, or to both. */
  private wrapper(node: PathNode): TreeHandler {
    const { pass, around, outsideValues } = this
    const { options, context } = pass
    const heirs = this.heirs.get(node) ?? []
    const above = this.pathAbove(node)
    const take = (row: Row): void => {
      const hasValue = row.some((value, at) => at % 2 === 1 && value !== '')
      for (const { sheet, first, inheritance } of heirs) {
        if (hasValue && sheet.plan.keepsChildless && !inheritance.isCopy && sheet.length === first) sheet.take([])
      }
      const isMoved = heirs.some(({ sheet, first, inheritance }) => sheet.length > first && !inheritance.isCopy)
      this.bequeath(node, around, row, ({ key }) => key)
      if (isMoved) return
      for (let at = 0; at < row.length; at += 2) {
        outsideValues.add(above + around.columns[row[at] as number].key, row[at + 1] ?? null)
      }
    }
    const takeElement = (element: MarkupFlattener): void => {
      if (heirs.some(({ sheet, first }) => sheet.length > first || sheet.plan.keepsChildless))
        take(around.rowOf(element))
      else
        for (let at = 0; at < element.length; at++)
          outsideValues.add(above + element.columns[at].key, element.values[at])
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
      : valueFlattener(pass, MAIN_SHEET, around, take, node.count > 1 ? prefixOf(node) : nameOf(node))
  }

  /** What happens when a record, or a list of records, starts. */
  private starter(sheet: SheetMaker, node: PathNode): () => void {
    const { isMarkup, separator } = this.pass.options
    const prefix = prefixOf(node)
    const inheritedName = ({ key, slot, attribute }: Column): string => {
      if (isMarkup && !slot.parent) return attribute === undefined ? key : prefix + key
      return prefix + separator + key
    }
    const onRow = (row: Row): void => this.bequeath(node, sheet.records, row, inheritedName)
    return () => {
      this.markStart(node)
      sheet.takeTurn()
      sheet.onRow = onRow
    }
  }

  private markStart(node: PathNode): void {
    for (const heir of this.heirs.get(node) ?? []) heir.first = heir.sheet.length
  }

  private bequeath(node: PathNode, source: RecordSheet, row: Row, named: (column: Column) => string): void {
    for (const { sheet, inheritance, first } of this.heirs.get(node) ?? []) {
      if (sheet.length > first) sheet.inherited.add(source, row, inheritance, [first, sheet.length], named)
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

/** The items of a document that is a list have no name of their own. */
const prefixOf = (node: PathNode): string => nameOf(node) || 'parent'
