export { createExtractor, type ExtractorSpec } from './create-extractor'
export { Extractor, type ParsedSheet, type ParsedWorkbook, type ParserArguments } from './custom-parser'
export { createFallback, type FallbackSpec } from './fallback'
export type { DeliveryOptions } from './options'
export type { ExtractorPlugin } from './plugin'
export {
  createUnpacker,
  type PackedFile,
  type UnpackContext,
  type UnpackerOptions,
  type UnpackerSpec,
} from './unpack/create-unpacker'
