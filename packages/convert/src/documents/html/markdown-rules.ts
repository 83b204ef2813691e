import type TurndownService from 'turndown'
import { type DomNode, loadTurndown } from '../libraries.cjs'

/**
 * turndown's patterns take quadratic time over a run of white space, so this is put into long runs and taken out of
 * the result. Parsed HTML never holds it.
 */
export const RUN_BREAK = '\0'

type Replacement = (content: string, node: DomNode) => string

/** An escaped pipe that a cell can tell from a backslash and a pipe in code. */
const TEXT_PIPE = `\\${RUN_BREAK}|`

const DELIMITER_CELLS = new Map([
  ['left', ':---'],
  ['center', ':---:'],
  ['right', '---:'],
])

const oneLine = (content: string, separator: string): string =>
  content
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(separator)

const longestBackticks = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)

const heading: Replacement = (content, node) =>
  `\n\n${'#'.repeat(Number(node.nodeName[1]))} ${oneLine(content, ' ')
    .replace(/#$/, '\\#')
    .replace(/\\\\#$/, '\\#')}\n\n`

/** Markdown does not see `**` between punctuation and a letter, so there the tag stays. */
function emphasis(delimiter: string, tag: string): Replacement {
  const isWord = (character = ' '): boolean => /[^\s\p{P}\p{S}]/u.test(character)
  return (content, node) => {
    const text = node.textContent
    const before = /^\s/.test(text) ? ' ' : node.previousSibling?.textContent.at(-1)
    const after = /\s/.test(text.slice(-1)) ? ' ' : node.nextSibling?.textContent[0]
    const isUnseen = (isWord(before) && !isWord(content[0])) || (isWord(after) && !isWord(content.at(-1)))
    return isUnseen ? `<${tag}>${content}</${tag}>` : delimiter + content + delimiter
  }
}

function target(node: DomNode, name: string): string {
  const title = node.getAttribute('title')
  const url = (node.getAttribute(name) ?? '').replace(/[<>()]|&(?=#?\w+;)/g, '\\$&')
  return `(${url}${title ? ` "${title.replace(/["\\<]/g, '\\$&')}"` : ''})`
}

const RULES: Record<string, Replacement> = {
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, heading])),
  strong: emphasis('**', 'strong'),
  em: emphasis('*', 'em'),
  ...Object.fromEntries(['sup', 'sub', 'del'].map((tag) => [tag, (content: string) => `<${tag}>${content}</${tag}>`])),
  input: (_, node) => node.getAttribute('box') ?? '',
  a: (content, node) => `[${content}]${target(node, 'href')}`,
  img: (_, node) => `![${escapeInline(node.getAttribute('alt') ?? '')}]${target(node, 'src')}`,
  code(content) {
    const fence = '`'.repeat(longestBackticks(content) + 1)
    const space = content.startsWith('`') || content.endsWith('`') ? ' ' : ''
    return fence + space + content + space + fence
  },
  pre(_, node) {
    const code = node.textContent
    const fence = '`'.repeat(Math.max(3, longestBackticks(code) + 1))
    return `\n\n${fence}${node.getAttribute('language') ?? ''}\n${code}${code.endsWith('\n') ? '' : '\n'}${fence}\n\n`
  },
  ul(content, node) {
    // Only a list that starts at 1 may follow a line of text directly.
    const mayFollowText = /^\n*(?:-|1\.) /.test(content)
    return `${node.parentNode.nodeName === 'LI' && mayFollowText ? '\n' : '\n\n'}${content.trim()}\n\n`
  },
  li(content, node) {
    const marker = node.getAttribute('marker') ?? ''
    return `\n${marker}${content.trim().replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length)}`)}\n`
  },
  table: (_, node) => `\n\n${node.getAttribute('markdown') ?? ''}\n\n`,
}

/** An underscore within a word, and a `<` or `&` that starts nothing, are plain text already. */
function escapeInline(text: string): string {
  return text.replace(/[\\*`[\]~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|<(?! )|&(?=#?\w+;)/gu, '\\$&')
}

function escapeText(text: string): string {
  return escapeInline(text)
    .replaceAll('|', TEXT_PIPE)
    .replace(/^(?:[->=]|\+(?= |$)|#(?=#{0,5}(?: |$)))/, '\\$&')
    .replace(/^(\d{1,9})([.)])(?= |$)/, '$1\\$2')
    .replace(/!$/, `!${RUN_BREAK}`)
}

let service: TurndownService | undefined

function createService(): TurndownService {
  const blankReplacement = (_: string, node: unknown): string => {
    const { isBlock, nodeName } = node as DomNode & { isBlock: boolean }
    if (nodeName !== 'LI') return isBlock ? '\n\n' : ''
    // Without its empty item, a numbered list would count differently from there on.
    const item = node as DomNode
    const marker = item.getAttribute('marker')?.trim()
    return marker !== '-' && item.previousSibling && item.nextSibling ? `\n${marker}\n` : ''
  }
  const created = new (loadTurndown())({ hr: '---', blankReplacement })
  created.escape = escapeText
  for (const [tag, replacement] of Object.entries(RULES)) {
    created.addRule(tag, { filter: tag, replacement } as unknown as TurndownService.Rule)
  }
  return created
}

function turndown(root: DomNode): string {
  service ??= createService()
  return service.turndown(root as unknown as TurndownService.Node)
}

/** A cell's plain text or its nodes, on one line. */
export function cellMarkdown(content: string | DomNode): string {
  const markdown = typeof content === 'string' ? escapeText(content) : oneLine(turndown(content), '<br>')
  return markdown.replaceAll(TEXT_PIPE, '|').replaceAll('|', '\\|')
}

export function tableMarkdown<Cell>(rows: Cell[][], alignments: string[], textOf: (cell: Cell) => string): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`
  const lines = rows.map((cells) => line(cells.map(textOf)))
  if (lines.length > 0) lines.splice(1, 0, line(alignments.map((side) => DELIMITER_CELLS.get(side) ?? '---')))
  return lines.join('\n')
}

/** Writes the root of a `MarkdownDom`. */
export function writeMarkdown(root: DomNode): string {
  const markdown = turndown(root)
  // A `!` of the text would turn the link after it into an image.
  return markdown.replaceAll(`!${RUN_BREAK}[`, '\\![').replaceAll(RUN_BREAK, '').trimEnd()
}
