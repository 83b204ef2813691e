import type { Sheet, WarningList } from '@sheetlift/core'
import { numericColumns } from '../numbers'
import { checkColumns } from '../tables'
import { textOf } from '../values'
import { batched, type Writer } from '../writer'
import { cellContent, scopeOf, sortAttribute } from './cell'
import { escapeLines } from './escape'
import { flattened } from './flatten'
import { type HtmlWriterOptions, htmlRules } from './options'
import { NO_ROWS, PAGE_END, pageStart, sectionEnd, sectionStart } from './page'

export const htmlWriter: Writer<HtmlWriterOptions> = {
  rules: htmlRules,
  write(given, options, warnings) {
    const { nested = 'flatten', rowHeader } = options
    const isDotted = nested === 'flatten' || nested === 'join'
    const sheets = isDotted ? given.map((sheet) => flattened(sheet, nested === 'join')) : given
    if (rowHeader !== undefined) checkColumns('rowHeader', [rowHeader], sheets)
    return withoutNul(batched(documentPieces(sheets, options)), warnings)
  },
}

/** A browser drops U+0000, and no reference stands for it. */
function* withoutNul(chunks: Iterable<string>, warnings: WarningList): Generator<string> {
  for (const chunk of chunks) {
    yield chunk.replaceAll('\0', () => {
      warnings.add('character_replaced', 'A null character, which HTML cannot hold, was written as U+FFFD.')
      return '\ufffd'
    })
  }
}

function* documentPieces(sheets: Sheet[], options: HtmlWriterOptions): Generator<string> {
  const captions = sheets.map(
    ({ name, metadata }) => options.caption ?? metadata?.caption ?? (sheets.length > 1 ? name : ''),
  )
  if (!options.standalone) {
    for (const [index, sheet] of sheets.entries()) yield* tablePieces(sheet, captions[index], options)
    return
  }
  const title = options.caption || (sheets.length === 1 ? captions[0] || sheets[0].name : 'Tables')
  yield pageStart(title, options.pageSize ?? 25)
  for (const [index, sheet] of sheets.entries()) {
    yield sectionStart(captions[index] || sheet.name)
    yield* tablePieces(sheet, captions[index], options)
    yield sectionEnd(sheet.rowCount)
  }
  yield (sheets.length === 0 ? NO_ROWS : '') + PAGE_END
}

function* tablePieces(sheet: Sheet, caption: string, options: HtmlWriterOptions): Generator<string> {
  const { headers } = sheet
  const { indent = 2, standalone, headerLabel, formatCell } = options
  const [one, two, three] = [1, 2, 3].map((level) => ' '.repeat(indent * level))
  const numeric = standalone ? numericColumns(headers.length, sheet.rows()) : []
  const rowHeader = options.rowHeader === undefined ? -1 : headers.indexOf(options.rowHeader)

  yield `<table>\n${caption && `${one}<caption>${escapeLines(caption)}</caption>\n`}${one}<thead>\n${two}<tr>\n`
  for (const [column, header] of headers.entries()) {
    const label = escapeLines(textOf(headerLabel?.(header) ?? header))
    yield `${three}<th${scopeOf('col', options)}${numeric[column] ? ' class="number"' : ''}>${label}</th>\n`
  }
  yield `${two}</tr>\n${one}</thead>\n${one}<tbody>\n`
  for (const row of sheet.rows()) {
    let cells = ''
    for (let column = 0; column < headers.length; column++) {
      const value = row[column]
      const formatted = formatCell?.(headers[column], value)
      const shown = formatted === undefined ? value : formatted
      const rest = `${standalone ? sortAttribute(value, shown !== value) : ''}>${cellContent(shown, options)}`
      cells +=
        column === rowHeader ? `${three}<th${scopeOf('row', options)}${rest}</th>\n` : `${three}<td${rest}</td>\n`
    }
    yield `${two}<tr>\n${cells}${two}</tr>\n`
  }
  yield `${one}</tbody>\n</table>\n`
}
