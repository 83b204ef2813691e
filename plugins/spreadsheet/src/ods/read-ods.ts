import type { Draft, ReadContext, Steps } from '@sheetlift/core'
import type { Archive } from '@sheetlift/zip'
import { onElements } from '@sheetlift/zip'
import { encrypted, notWorkbook } from '../errors'
import type { ExcelParserOptions } from '../options'
import { OdsContent } from './content'
import { OdsStyles } from './styles'

export const ODS_MANIFEST = 'META-INF/manifest.xml'
export const ODS_CONTENT = 'content.xml'
const ODS_STYLES = 'styles.xml'

export function* readOds(archive: Archive, options: ExcelParserOptions, context: ReadContext): Steps<Draft[]> {
  if (archive.has(ODS_MANIFEST)) {
    yield* archive.scan(
      ODS_MANIFEST,
      onElements((name) => {
        if (name === 'encryption-data') throw encrypted()
      }),
    )
  }
  const styles = new OdsStyles()
  if (archive.has(ODS_STYLES))
    yield* archive.scan(
      ODS_STYLES,
      onElements((...element) => styles.open(...element)),
    )
  const content = new OdsContent(styles, options, context)
  yield* archive.scan(ODS_CONTENT, content)
  if (!content.isSpreadsheet) throw notWorkbook('an OpenDocument text, drawing or presentation')
  const drafts: Draft[] = []
  const names = new Set(content.sheets.map(({ name }) => name))
  for (const sheet of content.sheets) {
    for (const draft of yield* sheet.finish(names)) drafts.push(draft)
  }
  return drafts
}
