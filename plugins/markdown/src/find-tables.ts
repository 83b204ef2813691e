import { exceeded, type ReadContext } from '@sheetlift/core'
import type StateBlock from 'markdown-it/lib/rules_block/state_block.mjs'
import type Token from 'markdown-it/lib/token.mjs'
import { cellsOf, dashedColumns } from './cells'
import { loadMarkdownIt } from './load-markdown-it.cjs'

/** Lines count from 1. */
export interface TableHandler {
  /** Whether a header above a line of dashes with another number of cells still starts a table. */
  acceptsMismatch(line: number): boolean
  /** `rows` gives the lines under the dashes, and has to be read to its end. */
  table(header: string[], line: number, rows: Iterable<[cells: string[], line: number]>): void
  htmlTable(line: number): void
}

const CODE_INDENT = 4

/**
 * markdown-it knows the blocks around a table: code, quotes, lists, HTML. Its own table rule drops the cells beyond
 * the header and makes three tokens for each cell, so this one takes its place.
 */
export function findTables(text: string, context: ReadContext, handler: TableHandler): void {
  const MarkdownIt = loadMarkdownIt()
  // Past its own limit, markdown-it would skip the content without a word.
  const markdown = new MarkdownIt({ html: true, ...{ maxNesting: Number.POSITIVE_INFINITY } })
  markdown.core.ruler.enableOnly(['normalize', 'block'])

  const noteHtmlTables = (tokens: Token[]): void => {
    for (const { type, content, map } of tokens) {
      if (type === 'html_block' && map && /<table[\s>]/i.test(content) && !content.trimStart().startsWith('<!--')) {
        handler.htmlTable(map[0] + 1)
      }
    }
  }

  const tableRule = (state: StateBlock, start: number, end: number, onlyChecking: boolean): boolean => {
    if (state.level > context.limits.maxNesting) throw exceeded(context.limits, 'maxNesting')
    // Finished blocks are let go, so that prose does not fill the memory.
    if (state.level === 0 && !onlyChecking) noteHtmlTables(state.tokens.splice(0))
    if (start + 1 >= end || isCode(state, start) || !staysInBlock(state, start + 1)) return false
    const columns = dashedColumns(lineAt(state, start + 1))
    const line = columns > 0 ? lineAt(state, start) : ''
    if (!line.includes('|')) return false
    const header = cellsOf(line)
    // Bare dashes under text with a pipe underline a heading.
    const mayBeTable = lineAt(state, start + 1).includes('|')
    if (header.length !== columns && !(mayBeTable && handler.acceptsMismatch(start + 1))) return false
    if (!onlyChecking) handler.table(header, start + 1, bodyRows(state, start + 2, end))
    return true
  }
  markdown.block.ruler.at('table', tableRule, { alt: ['paragraph', 'reference'] })
  noteHtmlTables(markdown.parse(text, {}))
}

function* bodyRows(state: StateBlock, start: number, end: number): Iterable<[string[], number]> {
  const otherBlocks = state.md.block.ruler.getRules('blockquote')
  const { parentType } = state
  state.parentType = 'root'
  let index = start
  for (; index < end && staysInBlock(state, index); index++) {
    const line = lineAt(state, index)
    if (line === '' || (line[0] !== '|' && otherBlocks.some((starts) => starts(state, index, end, true)))) break
    yield [cellsOf(line), index + 1]
  }
  state.parentType = parentType
  state.line = index
}

const isCode = (state: StateBlock, index: number): boolean => state.sCount[index] - state.blkIndent >= CODE_INDENT

const staysInBlock = (state: StateBlock, index: number): boolean =>
  state.sCount[index] >= state.blkIndent && !isCode(state, index)

const lineAt = (state: StateBlock, index: number): string =>
  state.src.slice(state.bMarks[index] + state.tShift[index], state.eMarks[index]).trim()
