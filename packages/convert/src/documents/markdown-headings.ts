import { escapeHtml } from '@sheetlift/writers'
import type Token from 'markdown-it/lib/token.mjs'

export interface Heading {
  level: number
  text: string
  /** A slug that no other heading has. */
  id: string
}

/** With `setIds`, each heading's token gets its slug too. */
export function findHeadings(tokens: Token[], setIds: boolean): Heading[] {
  const headings: Heading[] = []
  const uses = new Map<string, number>()
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'heading_open') continue
    const text = plainText(tokens[index + 1]).trim()
    const slug = slugOf(text)
    let id = slug
    while (uses.has(id)) {
      const count = (uses.get(slug) ?? 0) + 1
      uses.set(slug, count)
      id = `${slug}-${count}`
    }
    uses.set(id, 0)
    if (setIds) token.attrSet('id', id)
    headings.push({ level: Number(token.tag[1]), text, id })
  }
  return headings
}

function plainText({ type, content, children }: Token): string {
  if (children) return children.map(plainText).join('')
  if (type.endsWith('break')) return ' '
  return type === 'html_inline' ? '' : content
}

function slugOf(text: string): string {
  const words = text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, '')
  return words.trim().replace(/\s+/g, '-') || 'section'
}

/** Nested lists of links. A skipped level nests only once. */
export function tableOfContents(headings: Heading[]): string {
  let next = 0
  const listBelow = (parentLevel: number): string => {
    let items = ''
    while (next < headings.length && headings[next].level > parentLevel) {
      const { level, text, id } = headings[next++]
      items += `<li><a href="#${id}">${escapeHtml(text)}</a>${listBelow(level)}</li>\n`
    }
    return items && `\n<ul>\n${items}</ul>\n`
  }
  return `<div class="toc">${listBelow(0)}</div>\n`
}
