import { decoderFor, SheetliftError } from '@sheetlift/core'
import { type Content, memberNamed } from '@sheetlift/plugin-zip/parser'
import { textOf } from './charset'
import { fileNameOf, hasBadBase64, type Part } from './parse-message'

const BODY = 'body'
/** Signatures, visiting cards, and what mail programs add for each other. */
const TRIMMINGS =
  /^(?:application\/(?:(?:x-)?pkcs7-signature|pgp-signature|pgp-keys|applefile)|text\/(?:(?:x-)?vcard|rfc822-headers)|message\/(?:delivery-status|disposition-notification))$/
const UNNAMED = new Map([
  ['message/rfc822', 'forwarded.eml'],
  ['text/csv', 'attachment.csv'],
  ['text/html', 'attachment.html'],
])
/** A tab, a bar, a gap, a delimiter with no space after it, or a rule. A line of prose has none. */
const TABLE_LINE = /\t|\||\S\s{2,}\S|[,;]\S|^[-+= ]+$/
const FEWEST_TABLE_LINES = 3

const typeOf = (part: Part): string => part.contentType.parsed.value
const holdsHtml = (part: Part): boolean => typeOf(part) === 'text/html' || part.childNodes.some(holdsHtml)

/** The body and the attachments of a message, in order. With `keepsBytes`, no part's charset is applied. */
export function contentsOf(part: Part, keepsBytes: boolean, onDamaged: (name: string) => void): Content[] {
  const type = typeOf(part)
  if (type === 'multipart/encrypted' || /pkcs7-mime$/.test(type)) {
    throw new SheetliftError(
      'encrypted',
      'The e-mail is encrypted or sealed. Save its attachments from a mail program.',
    )
  }
  if (part.contentType.multipart) {
    const hasHtmlVersion = type === 'multipart/alternative' && holdsHtml(part)
    const isOtherVersion = (child: Part) => /^text\/(?!html$)/.test(typeOf(child)) && !fileNameOf(child)
    return part.childNodes
      .filter((child) => !(hasHtmlVersion && isOtherVersion(child)))
      .flatMap((child) => contentsOf(child, keepsBytes, onDamaged))
  }

  const fileName = fileNameOf(part)
  const isAttached = part.contentDisposition.parsed.value === 'attachment'
  const isShownInBody = /^image\//.test(type) && (part.contentId !== undefined || !isAttached)
  if (isShownInBody || TRIMMINGS.test(type)) return []

  const bytes = new Uint8Array(part.content ?? new ArrayBuffer(0))
  const text = type.startsWith('text/') ? textOf(bytes, part.contentType.parsed.params.charset) : undefined
  const isBody = !fileName && !isAttached
  const member = memberNamed(fileName ?? UNNAMED.get(type) ?? 'attachment', () => [bytes])
  if (hasBadBase64(part)) onDamaged(isBody && type.startsWith('text/') ? BODY : member.path)
  if (isBody && type === 'text/plain') return tablesInText(text ?? decoderFor('windows-1252')(bytes))

  const known = keepsBytes ? undefined : text
  if (isBody && type === 'text/html') return [bodyPart(bytes, known, 'html')]
  // The tables of an attached page are numbered on from those of the body, as in a web archive.
  return [{ ...member, text: known, keepsNames: type === 'text/html', mayBeProse: type === 'message/rfc822' }]
}

function bodyPart(bytes: Uint8Array, text: string | undefined, format: string): Content {
  return { ...memberNamed(BODY, () => [bytes]), text, format, keepsNames: true, mayBeProse: true }
}

/** The paragraphs in which every line looks like a row. */
function tablesInText(text: string): Content[] {
  return text
    .split(/\r?\n[ \t]*\r?\n/)
    .map((paragraph) => paragraph.split(/\r?\n/).filter((line) => line.trim() !== ''))
    .map((lines) => (lines[0]?.trimEnd().endsWith(':') ? lines.slice(1) : lines))
    .filter((lines) => lines.length >= FEWEST_TABLE_LINES && lines.every(isRow))
    .map((lines) => bodyPart(new Uint8Array(), `${lines.join('\n')}\n`, 'detect'))
}

/** Quoted text and headers such as `Sent:  Monday` line up too. */
const isRow = (line: string): boolean => TABLE_LINE.test(line) && !/^\s*(?:>|[\w-]+:\s)/.test(line)
