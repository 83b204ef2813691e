import type { ReadContext } from '@sheetlift/core'
import { tooDeep } from '../conversion'
import { loadSanitizeHtml } from '../libraries.cjs'
import { names } from './elements'
import { MAX_HTML_DEPTH } from './parse'

const TAGS = names(
  'a abbr b bdi blockquote br caption cite code col colgroup dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s samp small span strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var wbr',
)
const SCHEMES = ['http', 'https', 'mailto', 'tel']
const CELL = ['colspan', 'rowspan', 'scope']
const ATTRIBUTES: Record<string, string[]> = {
  '*': ['title', 'lang', 'dir', 'align'],
  a: ['href'],
  img: ['src', 'alt', 'width', 'height'],
  ol: ['start', 'reversed', 'type'],
  td: CELL,
  th: CELL,
  col: ['span'],
  details: ['open'],
  time: ['datetime'],
  div: ['class'],
  pre: ['class'],
  code: ['class'],
  span: ['class', 'style'],
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, ['id']])),
}

/** What a highlighter writes. Any other style could cover the page or load a URL. */
const COLOURING = /^(?:color|background-color|font-weight|font-style): ?#?\w+$/

/** A URL's scheme as a browser reads it, in lower case. A relative URL has none. */
export function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\0- ]/g, ''))?.[1].toLowerCase()
}

function isAllowed(tag: string, name: string, value: string): boolean {
  if (!TAGS.has(tag) || !(ATTRIBUTES['*'].includes(name) || ATTRIBUTES[tag]?.includes(name))) return false
  if (name === 'style') return value.split(';').every((rule) => rule.trim() === '' || COLOURING.test(rule.trim()))
  if (name !== 'href' && name !== 'src') return true
  // The library cuts comments out of a URL one at a time, in quadratic time.
  return !value.includes('<') && SCHEMES.includes(schemeOf(value) ?? 'https')
}

/** Old pages open a `<font>` on every line and close none. It is removed, so it nests nothing in the result. */
const levelsOf = (tag: string): number => (tag === 'font' ? 1 / 32 : 1)

/** Keeps the allowed tags, attributes and URLs, and the text of other tags. */
export function sanitize(html: string, context: ReadContext): string {
  const warn = (): void => context.warn('html_removed', 'A tag, attribute or URL that is not allowed was removed.')
  let depth = 0
  return loadSanitizeHtml()(html, {
    allowedTags: [...TAGS],
    allowedAttributes: ATTRIBUTES,
    allowedSchemes: SCHEMES,
    parseStyleAttributes: false,
    selfClosing: ['br', 'col', 'hr', 'img', 'wbr'],
    onOpenTag(tag) {
      depth += levelsOf(tag)
      if (depth > MAX_HTML_DEPTH) throw tooDeep('The HTML is', MAX_HTML_DEPTH)
      if (!TAGS.has(tag)) warn()
    },
    onCloseTag(tag) {
      depth -= levelsOf(tag)
    },
    transformTags: {
      '*'(tagName, given) {
        const kept = Object.entries(given).filter(([name, value]) => isAllowed(tagName, name, value))
        if (TAGS.has(tagName) && kept.length < Object.keys(given).length) warn()
        return { tagName, attribs: Object.fromEntries(kept) }
      },
    },
  })
}
