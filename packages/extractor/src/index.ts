export { createExtractor, type ExtractorSpec } from './create-extractor'
export { Extractor, type ParsedSheet, type ParsedWorkbook, type ParserArguments } from './custom-parser'
export type { DeliveryOptions } from './options'
export type { ExtractorPlugin } from './plugin'
