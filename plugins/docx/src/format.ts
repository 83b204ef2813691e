import { checkOptions, type Format } from '@sheetlift/core'
import { Archive, relationshipsOf } from '@sheetlift/zip'
import { checkIsZip, DOCUMENT, notDocument } from './container'
import { DocumentReader } from './document'
import { Numbering } from './numbering'
import { type DocxParserOptions, docxRules } from './options'
import { Styles } from './styles'

const USUAL_MAIN_PART = 'word/document.xml'

export const docxFormat: Format<DocxParserOptions> = {
  name: 'docx',
  noSheets: 'The Word document has no table with a filled cell.',
  rules: docxRules,
  checkOptions: (options) => checkOptions(options, docxRules),
  *read(source, options, context) {
    checkIsZip(source)
    const archive = new Archive(source, options.maxUnzippedSize, context, DOCUMENT)
    const [stated] = yield* relationshipsOf(archive, '', /^officeDocument$/)
    if (!stated && !archive.has(USUAL_MAIN_PART)) throw notDocument('a zip archive')
    const main = stated?.part ?? USUAL_MAIN_PART
    if (/^(?:xl|ppt)\//i.test(main)) throw notDocument(/^xl/i.test(main) ? 'a workbook' : 'a PowerPoint presentation')

    const styles = new Styles()
    const numbering = new Numbering(styles)
    for (const { type, part } of yield* relationshipsOf(archive, main, /^(?:styles|numbering)$/)) {
      if (archive.has(part)) yield* archive.scan(part, (type === 'styles' ? styles : numbering).reader())
    }
    const reader = new DocumentReader(styles, numbering, options, context)
    yield* archive.scan(main, reader)
    return yield* reader.tables.finish()
  },
}
