import {
  define,
  type GridOptions,
  gridRules,
  is,
  type RecordShapeOptions,
  type Rules,
  recordShapeRules,
} from '@sheetlift/core'

/** `header` and `skipFooter` apply to an array of arrays. */
export interface RecordOptions extends GridOptions, RecordShapeOptions {
  /** Joins nested keys and indexes: `address.city`, `tags.0`. Default: `.`. */
  separator?: string
  /** The keys that lead to the records, joined by `separator` and through any arrays, or `$` for the whole document. Default: detected. */
  recordPath?: string
}

export interface JSONParserOptions extends RecordOptions {
  /** The file's extension, as Flatfile's `Extractor` passes it. Default: that of `fileName`. */
  fileExt?: string
}

export interface YAMLParserOptions extends RecordOptions {
  /** Bytes in a YAML file, which is loaded whole. Default: 5,000,000. */
  maxFileSize?: number
}

const recordRules: Rules<RecordOptions> = {
  ...gridRules,
  ...recordShapeRules,
  separator: define(is.text, 'joins nested names', '.'),
  recordPath: define(is.text, 'where the records are (default: detected)'),
}

export const jsonRules: Rules<JSONParserOptions> = {
  ...recordRules,
  fileExt: define(is.string, 'jsonl reads one record a line'),
}

export const yamlRules: Rules<YAMLParserOptions> = recordRules
