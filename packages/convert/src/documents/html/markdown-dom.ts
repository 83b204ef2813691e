import type { ReadContext } from '@sheetlift/core'
import { tooDeep } from '../conversion'
import { type DomNode, loadDomino } from '../libraries.cjs'
import type { MemoryBudget } from '../memory-budget'
import { type Effect, effectOf, shiftedText } from './effects'
import {
  attribute,
  BLOCKS,
  childrenNamed,
  collapseSpaces,
  type HtmlElement,
  type HtmlParent,
  holdsTable,
  names,
  PREFORMATTED,
  tickBox,
  visibleChildren,
} from './elements'
import { cellMarkdown, RUN_BREAK, tableMarkdown } from './markdown-rules'
import { schemeOf } from './sanitize'
import { placeCells } from './table-grid'

const LONGEST_RUN = 64

/** Every level indents each line within it. */
const MOST_LEVELS = 32

const CODE = names('code kbd samp tt')
const LISTS = names('ul ol menu dir')
const SCRIPT_SCHEMES = names('javascript vbscript')

/** Inline markup, which is opened anew in each block because Markdown's cannot span blocks. */
interface Mark {
  tag: 'strong' | 'em' | 'a' | 'code' | Effect
  attributes?: Record<string, string>
}
const STRONG: Mark = { tag: 'strong' }
const EMPHASIS: Mark = { tag: 'em' }
const CODE_SPAN: Mark = { tag: 'code' }
const EFFECTS: Record<Effect, Mark> = { sup: { tag: 'sup' }, sub: { tag: 'sub' }, del: { tag: 'del' } }

interface Place {
  block: DomNode
  marks: Mark[]
  level: number
  /** In a heading or a cell, where Markdown allows no blocks. */
  oneLine?: boolean
}

/** Reduces a page to a shallow DOM of only what Markdown can say, for turndown to write. */
export class MarkdownDom {
  private readonly document = loadDomino().createDocument()
  readonly root = this.document.createElement('div')
  /** The characters of the URLs written so far; a link repeats in each block that it spans. */
  linkLength = 0
  private readonly markOf = new WeakMap<DomNode, Mark>()
  private blankRun = 0
  /** A cell's nodes are let go once it is written. */
  private inCell = false

  constructor(
    page: HtmlParent,
    private readonly context: ReadContext,
    private readonly budget: MemoryBudget,
  ) {
    this.addChildren(page, { block: this.root, marks: [], level: 0 })
  }

  private addChildren(parent: HtmlParent, place: Place): void {
    for (const child of visibleChildren(parent)) {
      if (typeof child === 'string') this.addText(collapseSpaces(child), place)
      else this.addElement(child, place)
    }
  }

  private addElement(element: HtmlElement, outer: Place): void {
    const tag = element.tagName
    const place = this.affected(element, outer)
    const box = tickBox(element)
    if (tag === 'br') this.addBreak(place)
    else if (box) this.addTickBox(box, place)
    else if (tag === 'img') this.addImage(element, place)
    else if (!BLOCKS.has(tag) && tag !== 'td' && tag !== 'th')
      this.addChildren(element, this.marked(this.markFor(element), place))
    else if (place.oneLine) this.addPlainBlock(element, place)
    else if (tag === 'hr') this.append(place.block, 'hr')
    else if (PREFORMATTED.has(tag)) this.addCode(element, place)
    else if (LISTS.has(tag)) this.addList(element, place)
    else if (tag === 'table' && !holdsTable(element)) this.addTable(element, place)
    else if (tag === 'blockquote') this.addChildren(element, this.deeper(place, this.append(place.block, tag)))
    else if (/^h\d$/.test(tag))
      this.addChildren(element, { ...place, block: this.append(place.block, tag), oneLine: true })
    else this.addPlainBlock(element, place)
  }

  /** An empty block on each side parts it from its neighbours, without nesting. */
  private addPlainBlock(element: HtmlElement, place: Place): void {
    const part = (): void => {
      if (place.block.lastChild && place.block.lastChild.nodeName !== 'P') this.append(place.block, 'p')
    }
    part()
    this.addChildren(element, place)
    part()
  }

  private addTickBox(box: string, place: Place): void {
    this.addText(' ', place)
    this.append(this.inside(place, true), 'input', { box })
    this.addText(' ', place)
  }

  private affected(element: HtmlElement, place: Place): Place {
    const effect = effectOf(element)
    return this.marked(effect && EFFECTS[effect], place)
  }

  private marked(mark: Mark | undefined, place: Place): Place {
    if (!mark || place.marks.some(({ tag }) => tag === mark.tag)) return place
    // Nothing is markup inside a code span, so that comes last.
    const outer = place.marks.filter((one) => one !== CODE_SPAN)
    return { ...place, marks: outer.length < place.marks.length ? [...outer, mark, CODE_SPAN] : [...outer, mark] }
  }

  private markFor(element: HtmlElement): Mark | undefined {
    const tag = element.tagName
    if (tag === 'b' || tag === 'strong') return STRONG
    if (tag === 'i' || tag === 'em') return EMPHASIS
    if (CODE.has(tag)) return CODE_SPAN
    const href = tag === 'a' && this.url(element, 'href')
    return href ? { tag: 'a', attributes: { href, title: label(element, 'title') } } : undefined
  }

  private url(element: HtmlElement, name: 'href' | 'src'): string | undefined {
    const url = attribute(element, name)?.trim() ?? ''
    const scheme = schemeOf(url) ?? ''
    if (!SCRIPT_SCHEMES.has(scheme) && (scheme !== 'data' || name === 'src')) {
      return url.replace(/[\t\r\n]/g, '').replace(/[\s\\]/g, encodeURIComponent)
    }
    this.context.warn('html_removed', 'A URL that could run a script was removed.')
    return undefined
  }

  private addImage(element: HtmlElement, place: Place): void {
    const src = this.url(element, 'src')
    const alt = label(element, 'alt')
    const marks = place.marks.filter((mark) => mark !== CODE_SPAN)
    if (src) this.append(this.inside({ ...place, marks }, true), 'img', { src, alt, title: label(element, 'title') })
    else if (alt) this.addText(alt, place)
  }

  private addBreak({ block }: Place): void {
    this.append(block, 'br', {}, false)
    if (++this.blankRun % LONGEST_RUN === 0) block.appendChild(this.document.createTextNode(RUN_BREAK))
  }

  private addText(text: string, place: Place): void {
    const isBlank = text.trim() === ''
    const { lastChild } = place.block
    if (text === ' ' && (!lastChild || lastChild.nodeName === 'P')) return
    if (!isBlank) this.blankRun = 0
    const runEnds = isBlank && text !== ' ' && ++this.blankRun % LONGEST_RUN === 0
    const safe = breakRuns(text) + (runEnds ? RUN_BREAK : '')
    const parent = this.inside(place, !isBlank)
    // Joined text is escaped as a whole: `1` and `. x` are a list item only together.
    if (parent.lastChild?.nodeName === '#text') parent.lastChild.nodeValue += safe
    else parent.appendChild(this.document.createTextNode(safe))
  }

  /** The element that inline content goes into. Marks that are open at the end of the block are continued. */
  private inside({ block, marks }: Place, mayOpen: boolean): DomNode {
    let parent = block
    for (const mark of marks) {
      if (parent.lastChild && this.markOf.get(parent.lastChild) === mark) parent = parent.lastChild
      else if (mayOpen) {
        parent = this.append(parent, mark.tag, mark.attributes)
        this.markOf.set(parent, mark)
        for (const value of Object.values(mark.attributes ?? {})) this.linkLength += value.length
      } else break
    }
    return parent
  }

  private addCode(element: HtmlElement, { block }: Place): void {
    const classes = [...childrenNamed(element, 'code'), element].map((one) => attribute(one, 'class')).join(' ')
    const language = /\blang(?:uage)?-([\w+#.-]+)/.exec(classes)?.[1] ?? ''
    this.append(block, 'pre', { language }).appendChild(this.document.createTextNode(breakRuns(rawText(element))))
  }

  private addList(element: HtmlElement, place: Place): void {
    const list = this.append(place.block, 'ul')
    const start = attribute(element, 'start') ?? ''
    let number = /^\d{1,8}$/.test(start) ? Number(start) : 1
    let item: Place | undefined
    for (const child of visibleChildren(element)) {
      const isItem = typeof child !== 'string' && child.tagName === 'li'
      if (!item && typeof child === 'string' && child.trim() === '') continue
      // What stands between items, most often a nested list, belongs to the item before it.
      if (isItem || !item) {
        const marker = element.tagName === 'ol' ? `${number++}. ` : '- '
        item = this.deeper(place, this.append(list, 'li', { marker }))
      }
      if (typeof child === 'string') this.addText(collapseSpaces(child), item)
      else if (isItem) this.addChildren(child, this.affected(child, item))
      else this.addElement(child, item)
    }
  }

  private addTable(element: HtmlElement, place: Place): void {
    for (const caption of childrenNamed(element, 'caption')) this.addPlainBlock(caption, place)
    const rows = placeCells(element, this.context)
    const alignments = rows[0]?.map((cell) => (cell ? alignmentOf(cell) : '')) ?? []
    const markdown = tableMarkdown(rows, alignments, (cell) => (cell ? this.cellText(cell, place) : ''))
    this.append(place.block, 'table', { markdown })
  }

  /** Each cell is written by itself, since a DOM of a long table would not fit in memory. */
  private cellText(cell: HtmlElement, outer: Place): string {
    const place = this.affected(cell, this.affected(cell.parentNode as HtmlElement, outer))
    const children = visibleChildren(cell)
    const isPlain = place.marks.length === 0 && children.every((child) => typeof child === 'string')
    if (isPlain) return cellMarkdown(collapseSpaces(children.join('')).trim())
    const block = this.document.createElement('td')
    this.inCell = true
    this.addChildren(cell, { ...place, block, oneLine: true })
    this.inCell = false
    return cellMarkdown(block)
  }

  private deeper(place: Place, block: DomNode): Place {
    if (place.level >= MOST_LEVELS) throw tooDeep('Lists and quotes are', MOST_LEVELS)
    return { ...place, block, level: place.level + 1 }
  }

  private append(parent: DomNode, tag: string, attributes: Record<string, string> = {}, endsRun = true): DomNode {
    if (endsRun) this.blankRun = 0
    if (!this.inCell) this.budget.spendOnNode()
    const element = this.document.createElement(tag)
    for (const [name, value] of Object.entries(attributes)) if (value) element.setAttribute(name, value)
    return parent.appendChild(element)
  }
}

const LONG_RUN = new RegExp(`\\s{${LONGEST_RUN}}`, 'g')
const breakRuns = (text: string): string => text.replace(LONG_RUN, `$&${RUN_BREAK}`)

const label = (element: HtmlElement, name: string): string => (attribute(element, name) ?? '').replace(/\s+/g, ' ')

function alignmentOf(cell: HtmlElement): string {
  const styled = /text-align\s*:\s*(\w+)/i.exec(attribute(cell, 'style') ?? '')?.[1]
  return (styled ?? attribute(cell, 'align') ?? '').toLowerCase()
}

function rawText(parent: HtmlParent): string {
  const textOf = (child: string | HtmlElement): string => {
    if (typeof child === 'string') return child
    const effect = effectOf(child)
    const plain = tickBox(child) ?? rawText(child)
    const text = effect === 'sup' || effect === 'sub' ? shiftedText(plain, effect) : effect ? `~~${plain}~~` : plain
    return child.tagName === 'br' || (BLOCKS.has(child.tagName) && !text.endsWith('\n')) ? `${text}\n` : text
  }
  return visibleChildren(parent).map(textOf).join('')
}
