import {
  checkFileSize,
  checkOptions,
  type Draft,
  type Format,
  type ParserInput,
  parse,
  type ReadContext,
  type Rules,
  readText,
  readTree,
  type Steps,
  sampleTree,
  sizeOf,
  type TextFile,
  type Tree,
  TreeBuilder,
} from '@sheetlift/core'
import { jsonDocuments } from './json/documents'
import { type JSONParserOptions, jsonRules, type RecordOptions, type YAMLParserOptions, yamlRules } from './options'
import type { Documents } from './values'
import { yamlDocuments } from './yaml/documents'
import { MAX_YAML_SIZE } from './yaml/parse'

/** Does something with a file's documents. It runs again if the encoding turns out wrong. */
type Use = (documents: Documents, options: RecordOptions, context: ReadContext) => Steps<Draft[]>

function* toSheets(documents: Documents, options: RecordOptions, context: ReadContext): Steps<Draft[]> {
  const syntax = { isMarkup: false, areLines: documents.areLines, separator: options.separator ?? '.' }
  // JSON does not have these options of XML, and unknown options are ignored.
  const known = { ...options, ...syntax, transform: undefined, repeated: undefined, keyAttribute: undefined }
  return yield* readTree(documents, yield* sampleTree(documents, known, context), context)
}

function formatOf<Options extends RecordOptions>(
  name: string,
  rules: Rules<Options>,
  read: (file: TextFile, options: Options, context: ReadContext) => Steps<Draft[]>,
): Format<Options> {
  return {
    name,
    noSheets: 'The file holds no records.',
    rules,
    checkOptions: (options) => checkOptions(options, rules),
    read: (source, options, context) =>
      readText(source, { encoding: options.encoding }, context, (file) => read(file, options, context)),
  }
}

export const json = (use: Use, strict = false): Format<JSONParserOptions> =>
  formatOf('json', jsonRules, (file, options, context) =>
    use(jsonDocuments(file, options, context, strict), options, context),
  )

export function yaml(use: Use, strict = false): Format<YAMLParserOptions> {
  const format = formatOf('yaml', yamlRules, function* (file, options, context) {
    return yield* use(yield* yamlDocuments(file, options, context, strict), options, context)
  })
  return {
    ...format,
    read(source, options, context) {
      checkFileSize(sizeOf(source), options.maxFileSize ?? MAX_YAML_SIZE, 'YAML')
      return format.read(source, options, context)
    },
  }
}

// Marked pure, so that a bundle that reads only JSON can drop the YAML library.
export const jsonFormat: Format<JSONParserOptions> = /* @__PURE__ */ json(toSheets)

export const jsonLinesFormat: Format<JSONParserOptions> = /* @__PURE__ */ formatOf(
  'jsonl',
  jsonRules,
  (file, options, context) => toSheets(jsonDocuments(file, { fileExt: 'jsonl' }, context), options, context),
)

export const yamlFormat: Format<YAMLParserOptions> = /* @__PURE__ */ yaml(toSheets)

export function wholeValue<Options extends RecordOptions>(
  syntax: (use: Use, strict: boolean) => Format<Options>,
  input: ParserInput,
  options?: Options,
): Tree {
  let tree: Tree = null
  const format = syntax(function* (documents, _, context) {
    const builder = new TreeBuilder(context)
    yield* documents.play(builder)
    tree = builder.documents.length === 1 && !documents.areLines ? builder.documents[0] : builder.documents
    return []
  }, true)
  parse(format, input, options)
  return tree
}
