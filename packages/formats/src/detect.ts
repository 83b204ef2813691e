import { binaryKind, extensionOf, peekText, SheetliftError, type Source, sniffMarkup } from '@sheetlift/core'
import { FORMAT_NAMES, type FormatName, formatNamed } from './catalogue'

/** By the name's extension, unless the content says otherwise. */
export function detectFormat(source: Source, fileName?: string): FormatName {
  const named = formatNamed(extensionOf(fileName))
  const binary = typeof source === 'string' ? undefined : binaryKind(source.slice(0, 4096))
  if (binary) throw unknownFormat(`The file is ${binary}`)
  const head = peekText(source)
  if (head.trim() === '' && head.length < 1 << 15) throw new SheetliftError('empty_file', 'The file is empty.')

  const markup = sniffMarkup(head)
  if (markup === 'html' || markup === 'xml') return markup
  if (named) return named
  if (markup) return /<t[dh][\s>]/i.test(head) ? 'html' : 'xml'
  throw unknownFormat('The format of the file is not known')
}

function unknownFormat(problem: string): SheetliftError {
  return new SheetliftError(
    'unknown_format',
    `${problem}. The formats that can be read are ${FORMAT_NAMES.join(', ')}.`,
  )
}
