import { exceeded, type Limits } from '../limits'
import { detach } from '../strings'
import type { Scalar, ValueHandler } from './events'
import { type TreeOptions, WHOLE_DOCUMENT } from './options'

/** An array that only objects lead to, and so may hold the records. */
export interface OuterList {
  key: string
  path: string
  /** The path of the object that holds it. The top level has none. */
  parent?: string
  /** `labelled rows` are arrays, the first of which starts with text. */
  holds: 'nothing' | 'scalars' | 'objects' | 'rows' | 'labelled rows'
  values: number
  /** Its items, if it is a list of column names. */
  labels?: string[]
}

const LONGEST_PATH = 1024

/** Keys that describe a response rather than a record. */
const ABOUT_RESPONSE =
  /^[_@$]|^(?:meta(?:data)?|links|pag(?:e|ing|ination)|per_?page|total|count|limit|offset|next|prev|has_?more|cursor|status|success|ok$|code$|message$|error|version$|kind$|object$)/i
const LABELS_KEY = /^(?:columns|headers?|fields)$/i

/** The part of an outline that counts by path cannot give: how a first document's outermost lists start. */
export class OuterLists implements ValueHandler {
  root?: 'scalar' | 'object' | 'scalars' | 'containers'
  severalDocuments = false
  readonly lists: OuterList[] = []
  values = 0
  /** The values that describe a response, outside any array of objects or arrays. */
  responseValues = 0
  /** The rest of the file cannot change what is known here. */
  settled: boolean
  private depth = 0
  /** The paths of the open objects below the top one, up to the first array. */
  private readonly paths: string[] = []
  private lastKey = ''
  private topKey = ''
  private array?: OuterList
  private arrayDepth = 0

  constructor(
    private readonly options: TreeOptions,
    private readonly limits: Limits,
  ) {
    this.settled = Boolean(options.areLines) || (options.recordPath ?? WHOLE_DOCUMENT) !== WHOLE_DOCUMENT
  }

  enter(isArray: boolean): void {
    if (this.settled) return
    const { array } = this
    if (this.depth++ === 0) this.startDocument(isArray ? 'scalars' : 'object')
    else if (this.root === 'scalars') {
      // An array's first item is enough to go by.
      if (this.values > 0) return
      this.root = 'containers'
      this.settled = true
    } else if (array) {
      if (array.holds === 'nothing') array.holds = isArray ? 'rows' : 'objects'
    } else {
      const { lastKey: key } = this
      const parent = this.paths.at(-1)
      const path = parent === undefined ? key : parent + this.options.separator + key
      if (!isArray) this.paths.push(path)
      else {
        this.array = { key, path, parent, holds: 'nothing', values: 0, labels: LABELS_KEY.test(key) ? [] : undefined }
        this.arrayDepth = this.depth
      }
    }
  }

  key(name: string): void {
    if (this.array || this.settled) return
    this.lastKey = detach(name)
    if (this.depth === 1) this.topKey = name
  }

  scalar(value: Scalar): void {
    if (this.settled) return
    if (this.depth === 0) this.startDocument('scalar')
    this.values++
    const { array } = this
    if (!array) {
      if (ABOUT_RESPONSE.test(this.topKey) || ABOUT_RESPONSE.test(this.lastKey)) this.responseValues++
      return
    }
    if (array.values++ === 0) {
      if (array.holds === 'rows' && typeof value === 'string') array.holds = 'labelled rows'
      if (array.holds === 'nothing' && value !== null) array.holds = 'scalars'
    }
    if (array.holds !== 'scalars' || array.values > this.limits.maxColumns) array.labels = undefined
    array.labels?.push(detach(String(value)))
  }

  close(): void {
    if (this.settled) return
    const { array, lists, limits } = this
    if (!array) this.paths.pop()
    else if (this.depth === this.arrayDepth) {
      this.array = undefined
      if (array.path.length <= LONGEST_PATH && lists.push(array) > limits.maxSheets + limits.maxColumns) {
        throw exceeded(limits, 'maxSheets')
      }
    }
    this.depth--
  }

  private startDocument(root: OuterLists['root']): void {
    this.settled = this.severalDocuments = this.root !== undefined
    this.root ??= root
  }
}
