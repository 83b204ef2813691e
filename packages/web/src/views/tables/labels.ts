import type { FormatName } from '@sheetlift/formats/browser'
import type { OutputFormat } from '@sheetlift/writers'

export const INPUT_FORMATS: Record<FormatName, string> = {
  delimited: 'CSV or TSV',
  html: 'HTML',
  xml: 'XML',
  spreadsheet: 'Workbook',
  json: 'JSON',
  jsonl: 'JSON Lines',
  yaml: 'YAML',
  markdown: 'Markdown',
  docx: 'Word',
  pdf: 'PDF',
  archive: 'Zip or gzip',
  email: 'E-mail',
}

export const OUTPUT_FORMATS: Record<OutputFormat, string> = {
  md: 'Markdown',
  csv: 'CSV',
  tsv: 'TSV',
  json: 'JSON',
  jsonl: 'JSON Lines',
  yaml: 'YAML',
  html: 'HTML',
  xml: 'XML',
  xlsx: 'Excel workbook',
}

export const DELIMITERS: Record<string, string> = { ',': 'Comma', '\t': 'Tab', ';': 'Semicolon', '|': 'Pipe' }

export const ENCODINGS = (
  'utf-8 utf-16le utf-16be windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 ' +
  'windows-1256 windows-1257 iso-8859-2 iso-8859-15 koi8-r ibm866 macintosh shift_jis euc-jp gb18030 big5 euc-kr'
).split(' ')
