import { excerpt, is, type Sheet, uniqueNames, type WarningList } from '@sheetlift/core'
import { loadXmlBuilder } from './libraries.cjs'
import { textOf } from './values'
import { batched, type CommonWriterOptions, commonRules, type Writer } from './writer'
import { escapeXml, fitsXml } from './xml-text'

export interface XmlWriterOptions extends CommonWriterOptions {
  /** The outermost element. Default: `'rows'`. */
  root?: string
  /** The element of each row. Default: `'row'`. */
  record?: string
}

const STEP = '  '

// XML allows more, but older parsers refuse symbols and what lies beyond U+FFFF. A colon would need a namespace.
const NOT_IN_NAME = /(?:[^-._\p{L}\p{Mn}\p{Mc}\p{Nd}]|[ªµº\u{10000}-\u{10ffff}])+/gu

function elementName(text: string): string {
  const name = text.replace(NOT_IN_NAME, '_')
  return /^[_\p{L}]/u.test(name) ? name : `_${name}`
}

const nameRule = is.rule(
  'an XML element name without a prefix',
  (value) => typeof value === 'string' && elementName(value) === value,
)

export const xmlWriter: Writer<XmlWriterOptions> = {
  rules: { ...commonRules, root: nameRule, record: nameRule },
  write: (sheets, options, warnings) => batched(documentPieces(sheets, options, warnings)),
}

/** A text that is a valid name keeps it, ahead of any other that turns into the same. */
function elementNames(texts: string[]): string[] {
  const names = texts.map(elementName)
  const order = [...names.keys()].sort((a, b) => Number(names[a] !== texts[a]) - Number(names[b] !== texts[b]))
  for (const [i, name] of uniqueNames(order.map((index) => names[index])).entries()) names[order[i]] = name
  return names
}

function* documentPieces(sheets: Sheet[], options: XmlWriterOptions, warnings: WarningList): Generator<string> {
  const { root = 'rows' } = options
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<${root}>\n`
  if (sheets.length === 1) yield* records(sheets[0], STEP, options, warnings)
  else {
    for (const [index, name] of elementNames(sheets.map((sheet) => sheet.name)).entries()) {
      const sheet = sheets[index]
      yield `${STEP}<${name}${name === sheet.name ? '' : ` name="${escapeXml(sheet.name)}"`}>\n`
      yield* records(sheet, STEP + STEP, options, warnings)
      yield `${STEP}</${name}>\n`
    }
  }
  yield `</${root}>\n`
}

function* records(sheet: Sheet, margin: string, options: XmlWriterOptions, warnings: WarningList): Generator<string> {
  const { record = 'row', nullText } = options
  const place = { sheet: sheet.name }
  const names = elementNames(sheet.headers)
  for (const [column, header] of sheet.headers.entries()) {
    if (names[column] === header) continue
    const message = `The header "${excerpt(header)}" became the element ${excerpt(names[column])}.`
    warnings.add('header_renamed', message, place)
  }
  // The builder's own escaping passes CR and control characters.
  const builder = new (loadXmlBuilder())({ processEntities: false, suppressEmptyNode: false })
  const lineStart = `\n${margin}${STEP}<`
  for (const row of sheet.rows()) {
    const cells: Record<string, string> = Object.create(null)
    for (let column = 0; column < names.length; column++) {
      const text = textOf(row[column], nullText)
      if (!fitsXml(text)) {
        warnings.add('character_replaced', 'A character that XML cannot hold was written as _xHHHH_.', place)
      }
      cells[names[column]] = escapeXml(text)
    }
    // The builder cannot indent from a margin. Escaped text holds no `<`, so this finds only start tags.
    const elements = (builder.build(cells) as string).replace(/<(?!\/)/g, lineStart)
    yield `${margin}<${record}>${elements}\n${margin}</${record}>\n`
  }
}
