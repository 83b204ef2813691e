import {
  binaryKind,
  extensionOf,
  hasHtmlTags,
  isOfx,
  type Message,
  peekText,
  SheetliftError,
  type Source,
  say,
  sniffMarkup,
  theOption,
} from '@sheetlift/core'
import { isEmail } from '@sheetlift/mail'
import { isWordFile } from '@sheetlift/plugin-docx/parser'
import { isPdf } from '@sheetlift/plugin-pdf/parser'
import { isArchive } from '@sheetlift/plugin-zip/parser'
import { FORMAT_NAMES, type FormatName, formatNamed } from './catalogue'
import { sniffText } from './sniff-text'

const WORKBOOK_CONTAINER = /workbook|Office/
const WHOLE_DOCUMENT = /^\s*<(?:\?xml\s|!doctype\s|html[\s>])/i

/** By the name's extension, unless the content says otherwise. */
export function detectFormat(source: Source, fileName?: string): FormatName {
  const extension = extensionOf(fileName)
  const byName = formatNamed(extension)
  // A browser may unpack a download and leave its name.
  const named = byName === 'archive' ? undefined : byName
  if (typeof source !== 'string' && isWordFile(source, extension)) return 'docx'
  if (typeof source !== 'string' && isArchive(source, fileName)) return 'archive'
  if (isMessage(source, named)) return 'email'
  if (isPdf(source, named === 'pdf')) return 'pdf'
  const binary = typeof source === 'string' ? undefined : binaryKind(source.slice(0, 4096))
  // The oldest Excel files have no signature of their own.
  if (binary && (WORKBOOK_CONTAINER.test(binary) || (named === 'spreadsheet' && binary === 'binary data'))) {
    return 'spreadsheet'
  }
  if (binary) throw unknownFormat(`The file is ${binary}`)
  const head = peekText(source)
  if (head.trim() === '' && head.length < 1 << 15) throw new SheetliftError('empty_file', 'The file is empty.')

  const detected = asMarkup(head, named) ?? asText(head, named, extension)
  if (detected) return detected
  throw unknownFormat(
    'The format of the file is not known',
    say` If it is one of them, name it with ${theOption('format')}.`,
  )
}

/** A web archive has the same form, and so has YAML with the keys of a message. */
function isMessage(source: Source, named?: FormatName): boolean {
  if (named === 'html' || named === 'yaml') return false
  const head = peekText(source)
  return isEmail(head) || (named === 'email' && /^\s*(?:From |[\w-]+:)/.test(head))
}

function asMarkup(head: string, named?: FormatName): FormatName | undefined {
  if (isOfx(head)) return 'xml'
  const markup = sniffMarkup(head)
  if (!markup) return undefined
  if (!WHOLE_DOCUMENT.test(head)) {
    // Markdown may start with HTML of its own.
    if (named === 'markdown' || (!named && markup !== 'html' && sniffText(head) === 'markdown')) return 'markdown'
    if (named === 'delimited' && markup !== 'html' && !isOneElement(head)) return named
  }
  if (named === 'html' && hasHtmlTags(head)) return named
  if (markup !== 'either') return markup
  if (named === 'html' || named === 'xml') return named
  return hasHtmlTags(head) ? 'html' : 'xml'
}

/** In a document, a tag follows the first tag and nothing follows its end. `<id>,<name>` and `<b>Sales</b>,2024` are rows. */
function isOneElement(head: string): boolean {
  const [start, name] = /^\s*(?:<!--[\s\S]{0,5000}?-->\s*)?<([^\s<>/]+)(?:\s[^<>]*)?>\s*<(?!\/)/.exec(head) ?? []
  if (!start) return false
  const end = head.lastIndexOf(`</${name}>`)
  return end < 0 || head.slice(end + name.length + 3).trim() === ''
}

function asText(head: string, named: FormatName | undefined, extension: string): FormatName | undefined {
  if (named === 'markdown' || named === 'yaml') return named
  const looks = sniffText(head)
  // A fragment of HTML may start with text.
  const hasCells = /<table[\s>]/i.test(head) && /<t[dh][\s>]/i.test(head)
  switch (named) {
    case undefined:
    case 'email':
      return hasCells && looks !== 'json' && looks !== 'markdown' ? (looks ?? 'html') : looks
    case 'html':
    case 'xml':
      return looks === 'json' || (looks && !head.includes('<')) ? looks : named
    case 'json':
    case 'jsonl':
      return looks === 'delimited' && !/^\s*[[{/]/.test(head) && !/[[{]\s*"/.test(head) ? looks : named
    case 'pdf':
      return looks ?? named
    case 'docx':
      return looks ?? named
    case 'spreadsheet':
      return looks === 'json' ? looks : named
    default:
      return looks === 'json' || (looks === 'markdown' && extension === 'txt') ? looks : named
  }
}

function unknownFormat(problem: string, advice: Message = ''): SheetliftError {
  const known = `The formats that can be read are ${FORMAT_NAMES.join(', ')}.`
  return new SheetliftError('unknown_format', say`${problem}. ${known}${advice}`)
}
