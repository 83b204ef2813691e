import {
  exceeded,
  memoryStore,
  ReadContext,
  readerRules,
  readText,
  reworded,
  runSteps,
  type Source,
  sizeOf,
  type Wording,
} from '@sheetlift/core'
import {
  DEFAULT_MAX_DEPTH,
  htmlDeclaredEncoding,
  readTables,
  type TablePass,
} from '@sheetlift/plugin-html-table/syntax'
import { type GridRow, markupOf } from './grid-row'
import { keepsCellMarkup, keepsHeadingMarkup, type TableToJsonOptions } from './options'
import { type TableRow, toRowObjects } from './row-objects'

/** What a server said of a page. */
export interface Served {
  charset?: string
  xhtml?: boolean
}

const inOurOptions: Wording = (mention) =>
  'option' in mention && mention.option === 'includeHidden' ? 'ignoreHiddenRows to false' : undefined

export function readPage(source: Source, options: TableToJsonOptions, { charset, xhtml }: Served = {}): TableRow[][] {
  const context = new ReadContext(memoryStore, options, sizeOf(source))
  const picks = options.id || options.containsClasses?.length
  const parserOptions = {
    maxDepth: options.maxDepth ?? (picks ? Number.POSITIVE_INFINITY : DEFAULT_MAX_DEPTH),
    includeHidden: options.ignoreHiddenRows === false,
    links: false,
    markup: keepsCellMarkup(options) || keepsHeadingMarkup(options),
    spans: { across: false, down: true },
    xhtml,
  }
  const declared = readerRules.encoding.accepts(charset) ? () => charset : htmlDeclaredEncoding
  const tables = runSteps(
    readText(source, { encoding: options.encoding, declared }, context, (file) =>
      readTables(file, context, parserOptions, () => objectsPass(options, context)),
    ),
  )
  for (const warning of context.warnings.final()) options.onWarning?.(reworded(warning, inOurOptions))
  return tables
}

function objectsPass(options: TableToJsonOptions, { limits }: ReadContext): TablePass<TableRow[][]> {
  const ids = options.id ? [options.id].flat() : undefined
  const wantedClasses = options.containsClasses?.flatMap((names) => names.match(/\S+/g) ?? []) ?? []
  const tables: [number: number, objects: TableRow[]][] = []
  return {
    target({ number, id, classes }) {
      if (ids && (id === undefined || !ids.includes(id))) return undefined
      if (!wantedClasses.every((name) => classes.includes(name))) return undefined
      const rows: GridRow[] = []
      return {
        name: `Table_${number}`,
        // An empty cell spans too: its rows get the key.
        spanText: (cell) => markupOf(cell) || ' ',
        addRow(cells, { origins, inHead, headerCells }) {
          rows.push({ cells, origins, marked: Boolean(inHead || headerCells) })
        },
        end() {
          const objects = toRowObjects(rows, options)
          if (objects.length > 0 && tables.push([number, objects]) > limits.maxSheets)
            throw exceeded(limits, 'maxSheets')
        },
      }
    },
    // A nested table ends before the table around it.
    result: () => tables.sort(([a], [b]) => a - b).map(([, objects]) => objects),
  }
}
