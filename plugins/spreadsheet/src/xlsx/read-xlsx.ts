import { type Draft, exceeded, excerpt, type ReadContext, type Steps } from '@sheetlift/core'
import type { Archive } from '@sheetlift/zip'
import { attribute, onElements, relationshipsOf } from '@sheetlift/zip'
import { CellValues } from '../cells/cell-values'
import { damaged } from '../errors'
import type { ExcelParserOptions } from '../options'
import { SheetBuilder } from '../sheet/sheet-builder'
import { SharedStrings, unescapeText } from './strings'
import { readStyles } from './styles'
import { Worksheet } from './worksheet'

interface Workbook {
  date1904: boolean
  sheets: { name: string; id?: string }[]
}

/** `main` is the name of the workbook part. */
export function* readXlsx(
  archive: Archive,
  main: string,
  options: ExcelParserOptions,
  context: ReadContext,
): Steps<Draft[]> {
  const { date1904, sheets } = yield* readWorkbook(archive, main, context)
  const related = yield* relationshipsOf(archive, main, /sheet$|^sharedStrings$|^styles$/i)
  const byId = new Map(related.map((relationship) => [relationship.id, relationship]))
  const partOf = (type: string): string | undefined =>
    [related.find((other) => other.type === type)?.part, `xl/${type}.xml`].find((part) => part && archive.has(part))

  const stylesPart = partOf('styles')
  const styles = stylesPart ? yield* readStyles(archive, stylesPart) : []
  const stringsPart = partOf('sharedStrings')
  const shared = new SharedStrings(context.limits)
  if (stringsPart) yield* archive.scan(stringsPart, shared)

  const drafts: Draft[] = []
  const names = new Set(sheets.map(({ name }) => name))
  for (const [index, { name, id }] of sheets.entries()) {
    // Excel lists a macro module as a sheet with no part.
    if (id === '') continue
    const { type, part } = byId.get(id) ?? { type: 'worksheet', part: `xl/worksheets/sheet${index + 1}.xml` }
    if (type === 'chartsheet' || type === 'dialogsheet') continue
    if (!archive.has(part)) throw damaged(`its sheet "${excerpt(name)}" is missing`)
    const sheet = new SheetBuilder(name, options, context)
    const values = new CellValues(name, options, context, date1904)
    yield* archive.scan(part, new Worksheet(sheet, values, shared.strings, styles, context))
    if ((yield* relationshipsOf(archive, part, /^comments$/)).length > 0) values.warnOfComment()
    for (const draft of yield* sheet.finish(names)) drafts.push(draft)
  }
  return drafts
}

function* readWorkbook(archive: Archive, main: string, { limits }: ReadContext): Steps<Workbook> {
  const workbook: Workbook = { date1904: false, sheets: [] }
  const { sheets } = workbook
  yield* archive.scan(
    main,
    onElements((element, attributes, parent) => {
      if (element === 'workbookPr' && parent === 'workbook') {
        workbook.date1904 = /^(?:1|true)$/i.test(attribute(attributes, 'date1904') ?? '')
      } else if (element === 'sheet' && parent === 'sheets') {
        const name = unescapeText(attribute(attributes, 'name') || `Sheet${sheets.length + 1}`)
        if (sheets.push({ name, id: attribute(attributes, 'id') }) > limits.maxSheets)
          throw exceeded(limits, 'maxSheets')
      }
    }),
  )
  return workbook
}
