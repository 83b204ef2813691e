import { SheetliftError } from './errors'
import type { Source } from './source'
import { decoderFor } from './text/decoders'
import { encodingFromMark, wideEncodingWithoutMark } from './text/unicode-marks'

const SIGNATURES: [signature: string, kind: string][] = [
  ['%PDF-', 'a PDF document'],
  ['PK\x03\x04', 'a zip archive or a workbook'],
  ['PK\x05\x06', 'a zip archive or a workbook'],
  ['\xd0\xcf\x11\xe0', 'a binary Office file'],
  ['\x1f\x8b\x08', 'a gzip archive'],
  ['Rar!\x1a', 'a RAR archive'],
  ['7z\xbc\xaf', 'a 7-Zip archive'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF89a', 'a GIF image'],
  ['{\\rtf1', 'an RTF document'],
  ['SQLite format 3\0', 'an SQLite database'],
]

/** What a file is, in words, when its first bytes show that it is not text. */
export function binaryKind(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 16))
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature))
  if (known) return known[1]
  const sample = head.subarray(0, 4096)
  if (encodingFromMark(sample) ?? wideEncodingWithoutMark(sample)) return undefined
  const unpadded = sample.subarray(0, sample.findLastIndex((byte) => byte !== 0) + 1 || sample.length)
  // Bytes from 0x1b on serve as escapes and separators in real exports.
  const controls = unpadded.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a)).length
  return controls > 4 && controls > unpadded.length / 20 ? 'binary data' : undefined
}

export function refuseBinary(head: Uint8Array): void {
  const kind = binaryKind(head)
  if (kind) throw new SheetliftError('unknown_format', `The file is ${kind}, not the text format it was read as.`)
}

/** The start of a file as text, good enough to recognise its format by ASCII markup. */
export function peekText(source: Source, length = 1 << 16): string {
  if (typeof source === 'string') return source.slice(0, length).replace(/^\ufeff+/, '')
  const head = source.slice(0, length)
  const unicode = encodingFromMark(head) ?? wideEncodingWithoutMark(head.subarray(0, 4096)) ?? 'utf-8'
  try {
    return decoderFor(unicode)(head).replace(/^\ufeff+/, '')
  } catch {
    return decoderFor('windows-1252')(head).replace(/^ï»¿/, '')
  }
}

const PROLOG = /^(?:\s+|<\?[^>]*>|<!--[\s\S]*?(?:-->|$))/
const XHTML_PREFIX = /\sxmlns:([\w-]+)=["']http:\/\/www\.w3\.org\/1999\/xhtml/
const HTML_START =
  /^<(?:!doctype\s+html|(?:html|head|body|meta|style|script|link|div|span|p|br|hr|h[1-6]|font|center|b|form|pre|a|img|title|section|main)[\s/>])/i

const HTML_TAG = /<(?:html|body|t[dh]|div|span|br|font|meta|style|script)[\s/>]/i

function afterProlog(head: string): string {
  let rest = head
  for (let skipped = PROLOG.exec(rest); skipped; skipped = PROLOG.exec(rest)) rest = rest.slice(skipped[0].length)
  return rest
}

/** Feeds and maps carry HTML inside CDATA, which makes it a value. */
const withoutCdata = (markup: string): string => markup.replace(/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)/g, '')

/** For markup in doubt. A page's first table may come long after its styles and text, so other tags count too. */
export function hasHtmlTags(head: string): boolean {
  const markup = withoutCdata(afterProlog(head))
  const namespace = /^<[^>]*\sxmlns\s*=\s*["']([^"']+)/.exec(markup)?.[1]
  return (namespace === undefined || /html/i.test(namespace)) && HTML_TAG.test(markup)
}

/** MHTML: a page and its files as one MIME message. */
export function isWebArchive(head: string): boolean {
  if (!/^\s*[\w-]+:/.test(head)) return false
  const [headers] = head.trimStart().split(/\n\r?\n/, 1)
  return /^MIME-Version:/im.test(headers) && /^Content-Type:\s*(?:multipart\/|text\/html)/im.test(headers)
}

/** A bank statement in OFX or QFX, with or without the header lines of version 1. */
export function isOfx(head: string): boolean {
  return /^<OFX[\s>]/i.test(afterProlog(head.replace(/^\s*(?:OFXHEADER|DATA) *:[^<]*/, '')))
}

/** Tells HTML from XML by content. `either` is markup that could be both. */
export function sniffMarkup(head: string): 'html' | 'xml' | 'either' | undefined {
  if (isWebArchive(head)) return 'html'
  let rest = afterProlog(head)
  const declared = /^\s*<\?xml\s/i.test(head)
  if (!/^<[!\p{L}_]/u.test(rest)) return declared ? 'xml' : /^\s*<!--/.test(head) ? 'either' : undefined
  if (/^<(?:!doctype\s+html|(?:[\w-]+:)?html[\s>])/i.test(rest)) return 'html'
  const prefix = XHTML_PREFIX.exec(rest)?.[1]
  if (prefix) rest = rest.replaceAll(`<${prefix}:t`, '<t')
  const markup = withoutCdata(rest)
  const hasCells = /<table[\s>]/i.test(markup) && /<tr[\s>]/i.test(markup) && /<t[dh][\s>]/i.test(markup)
  if (/^<table[\s>]/i.test(rest)) return hasCells ? 'html' : 'either'
  if (declared) return hasCells && HTML_START.test(rest) ? 'either' : 'xml'
  if (HTML_START.test(rest)) return hasCells ? 'html' : 'either'
  return hasCells && !/^<[^>]*\sxmlns\s*=/.test(rest) ? 'either' : 'xml'
}

/** Lower case, without the dot. */
export function extensionOf(fileName = ''): string {
  return /\.([^./\\]+)$/.exec(fileName.trim())?.[1].toLowerCase() ?? ''
}

/** The label in `<?xml … encoding="…"?>`. */
export function xmlDeclaredEncoding(head: string): string | undefined {
  return /^(?:ï»¿)?\s*<\?xml\s[^>]{0,200}?encoding\s*=\s*["']([^"'>]+)["']/i.exec(head)?.[1]
}
