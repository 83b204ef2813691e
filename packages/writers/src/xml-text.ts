const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  // A parser would turn a bare CR into LF.
  '\r': '&#13;',
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML 1.0 cannot hold these, even as references
const FORBIDDEN = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\p{Cs}\ufffe\uffff]/u
const EACH_FORBIDDEN = new RegExp(FORBIDDEN, 'gu')
const SPECIAL = /[&<>"'\r]/
const EACH_SPECIAL = new RegExp(SPECIAL, 'g')

export const fitsXml = (text: string): boolean => !FORBIDDEN.test(text)

/** A character that XML cannot hold is spelled as Office does: `_x0001_`. */
export function escapeXml(text: string): string {
  const held = fitsXml(text) ? text : text.replace(EACH_FORBIDDEN, spelled)
  return SPECIAL.test(held) ? held.replace(EACH_SPECIAL, (character) => ENTITIES[character]) : held
}

const spelled = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
