import { detach, exceeded, type ReadContext, TokenBuffer } from '@sheetlift/core'
import type { XmlHandler } from './handler'
import { NEED_MORE, XmlScanner } from './scanner'

const TAG = /<(\/?)([\p{L}_][\p{L}\d_.:-]*)(?:\s+[\w:.-]+\s*=\s*["'][^<>]*|\s*\/?)>/uy

function tagAt(text: string, start: number): RegExpExecArray | null {
  TAG.lastIndex = start
  return TAG.exec(text)
}

/** The label for the header line `CHARSET:1252`. */
export function ofxDeclaredEncoding(head: string): string | undefined {
  const [, charset] = /^\s*OFXHEADER[^<]*?CHARSET *: *(?:ISO-?|WINDOWS-|CP)?(\d[\d-]*)/.exec(head) ?? []
  return charset && (charset.startsWith('8859') ? 'iso-' : 'cp') + charset
}

/**
 * Finds the names of the elements that hold others: those whose end tag follows another element's tag. Only this
 * tells `<STMTTRN><NAME>` from an empty field and its neighbour, `<MEMO><NAME>`.
 */
export class AggregateFinder extends TokenBuffer {
  readonly names = new Set<string>()
  private readonly unclosed = new Set<string>()
  private justOpened = ''

  protected scan(text: string, final: boolean): number {
    const { names, unclosed, limits } = this
    const end = final ? text.length : text.lastIndexOf('<')
    for (let index = text.indexOf('<'); index >= 0 && index < end; index = text.indexOf('<', index + 1)) {
      const [, slash, name] = tagAt(text, index) ?? []
      if (!name) continue
      if (slash && unclosed.delete(name) && name !== this.justOpened) names.add(detach(name))
      if (!slash && !unclosed.has(name)) unclosed.add(detach(name))
      if (names.size + unclosed.size > limits.maxColumns + limits.maxNesting) throw exceeded(limits, 'maxColumns')
      this.justOpened = slash ? '' : name
    }
    return end < 0 ? text.length : end
  }
}

/** Reads OFX, whose first version is SGML: header lines stand before the root, and a field ends at the next tag. */
export class OfxScanner extends XmlScanner {
  constructor(
    handler: XmlHandler,
    context: ReadContext,
    private readonly aggregates: Set<string>,
  ) {
    super(handler, context)
  }

  protected override scanMarkup(text: string, start: number): number {
    const { openNames, handler } = this
    this.strayTextAt = -1
    if (openNames.length === 0 || text[start + 1] === '!' || text[start + 1] === '?') {
      return super.scanMarkup(text, start)
    }
    const tag = tagAt(text, start)
    if (!tag) {
      if (!text.includes('<', start + 1)) return NEED_MORE
      handler.text('<')
      return start + 1
    }
    const open = openNames[openNames.length - 1]
    const isOwnEndTag = tag[1] && tag[2] === open
    if (openNames.length > 1 && !isOwnEndTag && !this.aggregates.has(open)) {
      openNames.pop()
      handler.close()
      if (tag[1] && !openNames.includes(tag[2])) {
        this.context.warn('wrong_end_tag', 'A field has the end tag of another name.', { offset: this.offset })
        return start + tag[0].length
      }
    }
    return super.scanMarkup(text, start)
  }
}
