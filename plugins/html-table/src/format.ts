import { checkOptions, extensionOf, type Format, isTidy, readText } from '@sheetlift/core'
import { DEFAULT_MAX_DEPTH, type HTMLTableParserOptions, htmlRules } from './options'
import { PageSheets } from './page-sheets'
import { htmlDeclaredEncoding, readTables } from './read-tables'
import { PageSurvey } from './rules/page-survey'
import { openWebArchive } from './web-archive'

export const htmlFormat: Format<HTMLTableParserOptions> = {
  name: 'html',
  noSheets: 'No table with a filled cell was found in the HTML file.',
  rules: htmlRules,
  checkOptions: (options) => checkOptions(options, htmlRules),
  *read(source, options, context) {
    const parserOptions = {
      maxDepth: options.maxDepth ?? DEFAULT_MAX_DEPTH,
      includeHidden: options.includeHidden ?? false,
      links: options.links ?? false,
      markup: options.keepMarkup ?? false,
      spans: { across: options.handleColspan ?? true, down: options.handleRowspan ?? true },
      xhtml: extensionOf(options.fileName) === 'xhtml',
    }
    const archive = openWebArchive(source, options.maxFileSize)
    const declared = (head: string) => archive?.charset ?? htmlDeclaredEncoding(head)
    const drafts = yield* readText(
      archive?.pages ?? source,
      { encoding: options.encoding, declared },
      context,
      (file) => {
        const survey = isTidy(options) ? new PageSurvey(context, options.maxDepth === undefined) : undefined
        return readTables(
          file,
          context,
          { ...parserOptions, survey },
          () => new PageSheets(options, context, survey?.tally),
        )
      },
    )
    if (archive?.cutShort) context.warn('unclosed_archive', 'The MHTML file has no end mark. It may be cut short.')
    return drafts
  },
}
