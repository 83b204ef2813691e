import type { Tag } from './tags'

/** A state of the standard's tokenizer that lasts until `end` matches. `next` is the state that a match leads to. */
export interface StretchState {
  end: RegExp
  next?(found: string): StretchState | undefined
}

/** Text that holds no tags and is never kept whole: a comment, a CDATA section, a raw text element's content. */
export interface Stretch {
  kind: 'comment' | 'declaration' | 'CDATA section' | 'raw text' | 'tag'
  state: StretchState
  offset: number
  tag?: Tag
}

/** Longer than the start or the end of any stretch. */
export const DELIMITER_ROOM = 12

export const COMMENT: StretchState = { end: /--!?>/g }
export const BOGUS_COMMENT: StretchState = { end: />/g }
export const CDATA_SECTION: StretchState = { end: /\]\]>/g }
export const IN_TAG: StretchState = {
  end: /=\s{0,8}["']|>/g,
  next: (found) => (found === '>' ? undefined : { end: new RegExp(found.slice(-1), 'g'), next: () => IN_TAG }),
}
const PLAINTEXT: StretchState = { end: /(?!)/g }

// After `<!--`, a script may write `<script>…</script>` without ending itself. htmlparser2 lacks these states.
const SCRIPT_DATA: StretchState = {
  end: /<\/script[\s/>]|<!(?=--)/gi,
  next: (found) => (found === '<!' ? SCRIPT_DATA_ESCAPED : undefined),
}
const SCRIPT_DATA_ESCAPED: StretchState = {
  end: /<\/?script[\s/>]|-->/gi,
  next: (found) => (found === '-->' ? SCRIPT_DATA : found.startsWith('</') ? undefined : SCRIPT_DATA_DOUBLE_ESCAPED),
}
const SCRIPT_DATA_DOUBLE_ESCAPED: StretchState = {
  end: /<\/script[\s/>]|-->/gi,
  next: (found) => (found === '-->' ? SCRIPT_DATA : SCRIPT_DATA_ESCAPED),
}

/** The state after a raw text element's start tag. */
export function rawTextState({ name }: Tag): StretchState {
  if (name === 'script') return SCRIPT_DATA
  return name === 'plaintext' ? PLAINTEXT : { end: new RegExp(`</${name}[\\s/>]`, 'gi') }
}
