import {
  checkFileSize,
  checkOptions,
  decoderFor,
  encodingFromMark,
  isWebArchive,
  partsOf,
  peekText,
  readerRules,
  SheetliftError,
  type Source,
  say,
  sizeOf,
} from '@sheetlift/core'
import {
  archiveRules,
  type Container,
  type ContainerOptions,
  listed,
  readMembers,
  Unpacking,
} from '@sheetlift/plugin-zip/parser'
import { decoded } from './charset'
import { contentsOf } from './contents'
import { MAILBOX_LINE } from './is-email'
import { type Part, parseMessage } from './parse-message'

const DEFAULT_MAX_FILE_SIZE = 100_000_000
const CR = 0x0d
const LF = 0x0a
const CUT_SHORT = 'The e-mail is cut short.'

const rules = { ...readerRules, ...archiveRules }

export const emailFormat: Container = {
  name: 'email',
  noSheets: 'No table was found in the e-mail or its attachments.',
  rules,
  checkOptions: (options) => checkOptions<Omit<ContainerOptions, 'format'>>(options, rules),
  *read(source, options, context, readMember) {
    checkFileSize(sizeOf(source), options.maxFileSize ?? DEFAULT_MAX_FILE_SIZE, 'e-mail')
    const unpacking = new Unpacking(sizeOf(source), options, context, readMember)
    const bytes = messageBytes(source)
    if (bytes.length === 0) throw new SheetliftError('empty_file', 'The file is empty.')
    let message: Part
    try {
      message = yield* parseMessage(bytes)
    } catch (error) {
      const cannotWait = error instanceof SheetliftError && error.code === 'invalid_input'
      if (!cannotWait || !isWebArchive(peekText(source, 4096))) throw error
      const drafts = yield* readMember(source, { ...options, format: 'html' }, context)
      context.warn(
        'html_parts_only',
        'Only the HTML of the e-mail was read. Use extract or readSheets for its attachments.',
      )
      return drafts
    }

    const damaged: string[] = []
    const contents = contentsOf(message, options.encoding !== undefined, (name) => damaged.push(name))
    unpacking.allowance.takeMembers(contents.length)
    unpacking.allowance.takeBytes(bytes.length)
    const text = decoderFor('windows-1252')(bytes)
    const isCut = isCutShort(message, text)
    if (isCut) context.warn('unclosed_archive', `${CUT_SHORT} Rows or attachments may be missing.`)
    const damage = !isCut && damaged.length > 0 && `The e-mail's base64 is damaged in ${listed(damaged)}.`
    if (damage) context.warn('damaged_part', `${damage} Values may be wrong or missing. Have it sent again.`)
    if (new RegExp(`\n${MAILBOX_LINE.source.slice(1)}[\\w-]+:`).test(text) && MAILBOX_LINE.test(text)) {
      context.warn('several_messages', 'The file is a mailbox, and only its first message was read as an e-mail.')
    }
    try {
      return yield* readMembers(contents, unpacking)
    } catch (error) {
      const reason = isCut ? CUT_SHORT : damage
      if (!reason || !(error instanceof SheetliftError) || error.code === 'limit_exceeded') throw error
      throw new SheetliftError(isCut ? 'truncated' : 'malformed', say`${reason} ${partsOf(error)}`, { cause: error })
    }
  },
}

/** From the first header on, although an editor saved the file with a mark or as UTF-16. */
function messageBytes(source: Source): Uint8Array {
  const given = typeof source === 'string' ? undefined : source.slice(0, source.size)
  const marked = given && encodingFromMark(given)
  const text = given ? marked && decoded(given, marked) : (source as string)
  const bytes = typeof text === 'string' ? new TextEncoder().encode(text.trimStart()) : (given as Uint8Array)
  const start = bytes.findIndex((byte) => byte > 0x20)
  const message = bytes.subarray(start < 0 ? bytes.length : start)
  // postal-mime does not know the line ends of the old Mac.
  return message.includes(LF) ? message : message.map((byte) => (byte === CR ? LF : byte))
}

/** postal-mime takes any end for the right one. */
function isCutShort({ contentType, contentTransferEncoding, content, base64Length = 0 }: Part, text: string): boolean {
  const { boundary } = contentType.parsed.params
  if (contentType.multipart && boundary) return !text.includes(`\n--${boundary}--`)
  if (!/\n\r?\n/.test(text)) return true
  const isBase64 = contentTransferEncoding.encoding === 'base64'
  if (base64Length % 4 > 0) return true
  if (contentType.parsed.value !== 'text/html') return !isBase64 && !text.endsWith('\n')
  const page = decoderFor('windows-1252')(new Uint8Array(content ?? new ArrayBuffer(0)))
  return /<html[\s>]/i.test(page) && !/<\/(?:html|body)>/i.test(page)
}
