// Never run: the type check fails if one of these uses stops compiling.
import type { FlatfileListener } from '@flatfile/listener'
import { Extractor as FlatfileExtractor, type WorkbookCapture } from '@flatfile/util-extractor'
import { Extractor, HTMLTableExtractor, htmlTableParser, XMLExtractor, xmlParser } from '../../src/index'
import * as parsers from '../../src/parsers'

export function mountsPlugins(listener: FlatfileListener): void {
  listener.use(HTMLTableExtractor({ handleColspan: false, maxDepth: 2, chunkSize: 100, parallel: 2, debug: true }))
  listener.use(XMLExtractor({ transform: (row) => ({ ...row, age: Number.parseInt(row.age, 10) }) }))
  listener.on('file:created', (event) => XMLExtractor()(event))
  // @ts-expect-error: options are checked
  listener.use(XMLExtractor({ chunkSize: 'many' }))
}

export function putsOurParsersInFlatfilesExtractor(listener: FlatfileListener): void {
  listener.use(FlatfileExtractor('.html', 'html-tables', htmlTableParser))
  listener.use(FlatfileExtractor('.xml', 'xml', xmlParser, { separator: '.' }))
  listener.use(FlatfileExtractor('.xml', 'xml', (buffer) => xmlParser(buffer, { recordPath: 'item' })))
}

type ParserName = Extract<keyof typeof parsers, `${string}Parser`>
export const everyParserGivesFlatfilesCapture: Record<
  ParserName,
  (buffer: Buffer) => WorkbookCapture | Promise<WorkbookCapture>
> = parsers

export function putsAnyParserInOurExtractor(
  listener: FlatfileListener,
  writtenForFlatfile: (buffer: Buffer, options: { dialect: string }) => Promise<WorkbookCapture>,
): void {
  listener.use(Extractor('.log', 'log', writtenForFlatfile, { dialect: 'w3c', chunkSize: 100 }))
  listener.use(Extractor('.xls', 'html-tables', htmlTableParser, { handleRowspan: false }))
  listener.use(Extractor(/\.kml$/, 'kml', xmlParser))
}
