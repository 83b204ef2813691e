import type { ReadContext } from '@sheetlift/core'
import type Token from 'markdown-it/lib/token.mjs'
import { countWords } from './conversion'
import { flat, parseHtml } from './html/parse'
import { visibleText } from './html/visible-text'
import type { loadMarkdownIt } from './libraries.cjs'
import type { MemoryBudget } from './memory-budget'

const BATCH_ROWS = 200
const CODE_INDENT = 4
const MARKUP = /[\\`*_[\]<>&"]/

export type MarkdownParser = InstanceType<ReturnType<typeof loadMarkdownIt>>

type StateBlock = InstanceType<MarkdownParser['block']['State']>

interface Body {
  lines: string[]
  /** The start tag of each column's cells. */
  cellTags: string[]
}

export interface TableRendering {
  /** The HTML of a cell's Markdown. */
  inline(text: string): string
  sanitize(html: string): string
}

/**
 * Leaves only a table's header to markdown-it, whose rule makes four tokens of each cell, and ends a table without a
 * word once it has padded 65,536 cells. A body is kept as lines, and joins the document after that is sanitised.
 */
export class MarkdownTables {
  /** Of the bodies that `fill` has written. */
  wordCount = 0
  /** By the empty element that stands for each. Text cannot pose as one, since its `<` is escaped. */
  private readonly bodies = new Map<string, Body>()
  private readonly key = Math.random()

  constructor(
    private readonly context: ReadContext,
    private readonly budget: MemoryBudget,
  ) {}

  enableIn(markdown: MarkdownParser): void {
    const { ruler } = markdown.enable('table').block
    const [readHeader] = ruler.getRules('')
    const readTable = (state: StateBlock, start: number, end: number, silent: boolean): boolean => {
      const first = state.tokens.length
      if (!readHeader(state, start, Math.min(end, start + 2), silent)) return false
      if (silent) return true
      const headers = state.tokens.slice(first).filter(({ type }) => type === 'th_open')
      this.readBody(state, end, headers.map(alignByAttribute))
      return true
    }
    ruler.at('table', readTable, { alt: ['paragraph', 'reference'] })
  }

  fill(html: string, rendering: TableRendering): string {
    return html.replace(/<tbody title="[^"<]*"><\/tbody>/g, (standIn) => {
      const body = this.bodies.get(standIn)
      if (!body) return standIn
      const batches: string[] = []
      while (body.lines.length > 0) batches.push(this.rows(body.lines.splice(0, BATCH_ROWS), body.cellTags, rendering))
      return `<tbody>\n${batches.join('\n')}\n</tbody>`
    })
  }

  private readBody(state: StateBlock, end: number, cellTags: string[]): void {
    const lines: string[] = []
    const { parentType } = state
    state.parentType = 'table' as typeof parentType
    for (let line = rowAt(state, end); line; line = rowAt(state, end)) {
      const cells = cellsOf(line)
      state.line++
      if (cells.slice(cellTags.length).some(Boolean)) {
        const message =
          'A table row has more cells than its header, and Markdown leaves those out. Escape a pipe as \\|.'
        this.context.warn('uneven_rows', message, { line: state.line })
      }
      this.context.addPadding(1, cellTags.length, cells.length)
      this.budget.spendOnRow(line, cellTags.length)
      lines.push(line)
    }
    state.parentType = parentType
    if (lines.length === 0) return
    const standIn = `<tbody title="${this.key}-${this.bodies.size}"></tbody>`
    this.bodies.set(standIn, { lines, cellTags })
    state.tokens.splice(-1, 0, Object.assign(new state.Token('html_block', '', 0), { content: `${standIn}\n` }))
  }

  private rows(lines: string[], cellTags: string[], rendering: TableRendering): string {
    const rows = lines.map((line) => {
      const cells = cellsOf(line).map((text) => (MARKUP.test(text) ? rendering.inline(text) : text))
      return `<tr>\n${cellTags.map((tag, column) => `${tag}${cells[column] ?? ''}</td>\n`).join('')}</tr>`
    })
    const isPlain = !lines.some((line) => MARKUP.test(line))
    const html = isPlain ? rows.join('\n') : rendering.sanitize(rows.join('\n'))
    this.wordCount += countWords(isPlain ? html.replace(/<[^>]*>/g, '') : visibleText(parseHtml(`<table>${html}`)))
    return flat(html)
  }
}

/** The current line, unless it is blank or starts another block. */
function rowAt(state: StateBlock, end: number): string | undefined {
  const { line } = state
  const indent = state.sCount[line] - state.blkIndent
  if (line >= end || indent < 0 || indent >= CODE_INDENT) return undefined
  if (state.md.block.ruler.getRules('blockquote').some((starts) => starts(state, line, end, true))) return undefined
  return state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trim()
}

function cellsOf(line: string): string[] {
  const cells = line.split(/(?<!\\)\|/)
  if (cells[0] === '') cells.shift()
  if (cells.at(-1) === '') cells.pop()
  return cells.map((cell) => cell.replaceAll('\\|', '|').trim())
}

/** The sanitiser allows no inline style. Returns the start tag for the cells below the header. */
function alignByAttribute(header: Token): string {
  const side = header.attrGet('style')?.replace('text-align:', '')
  if (side) header.attrs = [['align', side]]
  return side ? `<td align="${side}">` : '<td>'
}
