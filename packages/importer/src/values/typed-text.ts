const MAY_CHANGE = /[^ -~£€]/
const FULL_WIDTH_OFFSET = 0xfee0

/** Digits, signs and spaces in their ASCII forms. NFKC would not do: it turns 10² into 102. */
export function inAscii(text: string): string {
  if (!MAY_CHANGE.test(text)) return text
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[−‐-–﹣]/g, '-')
    .replace(/[’‘ʼ´٬]/g, "'")
    .replace(/٫/g, '.')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .trim()
}

/** In lower case, and without accents. */
export const bare = (text: string): string =>
  (MAY_CHANGE.test(text) ? text.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : text).toLowerCase()
