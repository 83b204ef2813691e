import {
  checkOptions,
  type Draft,
  exceeded,
  extensionOf,
  type Format,
  option,
  type ReadContext,
  readText,
  say,
} from '@sheetlift/core'
import { DEFAULT_MAX_DEPTH, type HTMLTableParserOptions, htmlRules } from './options'
import { htmlDeclaredEncoding, readTables, type TablePass } from './read-tables'
import { TableSheet } from './table-sheet'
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
      (file) => readTables(file, context, parserOptions, () => sheetsPass(options, context)),
    )
    if (archive?.cutShort) context.warn('unclosed_archive', 'The MHTML file has no end mark. It may be cut short.')
    return drafts
  },
}

function sheetsPass(options: HTMLTableParserOptions, context: ReadContext): TablePass<Draft[]> {
  const ids = listOf(options.tableId)
  const numbers = listOf(options.tableIndex)
  const wantedClasses = listOf(options.tableClass)?.flatMap((names) => names.trim().split(/\s+/))
  const sheets: [number: number, draft: Draft][] = []
  let picked = 0
  return {
    target({ number, id, classes }) {
      if (ids && !ids.includes(id ?? '')) return undefined
      if (numbers && !numbers.includes(number)) return undefined
      if (wantedClasses && !wantedClasses.every((name) => classes.includes(name))) return undefined
      picked++
      return new TableSheet(`Table_${number}`, options, context, (draft) => {
        if (sheets.push([number, draft]) > context.limits.maxSheets) throw exceeded(context.limits, 'maxSheets')
      })
    },
    result() {
      if (picked === 0 && (ids || numbers || wantedClasses)) {
        context.warn(
          'no_table_picked',
          say`No table matches the ${option('tableId')}, ${option('tableClass')} and ${option('tableIndex')} options.`,
        )
      }
      // A nested table ends before the table around it.
      return sheets.sort(([a], [b]) => a - b).map(([, draft]) => draft)
    },
  }
}

function listOf<Item extends string | number>(given: Item | readonly Item[] | undefined): readonly Item[] | undefined {
  return given === undefined || typeof given === 'object' ? given : [given]
}
