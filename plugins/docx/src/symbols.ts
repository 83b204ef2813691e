const pairs = (codes: string, meanings: string): Map<string, string> =>
  new Map([...meanings].map((meaning, index) => [codes[index], meaning]))

/** These fonts draw a symbol in place of a letter. Here are those that tables use. */
const SYMBOL_FONTS = new Map([
  [
    'symbol',
    pairs(
      'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-@¢£¥«¬\xad®¯°±²³´µ¶·¸¹º»ÄÆÒÓÔÖ×Þâãäå',
      'αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ−≅′≤∞↔←↑→↓°±″≥×∝∂•÷≠≡≈⊗∅®©™√⋅⇒®©™∑',
    ),
  ],
  ['wingdings', pairs('üûþýxopqr¨nl¡§«JKLßàáâçèéê(*', '✓✗☑☒☒☐☐☐☐☐■●○▪★☺😐☹←→↑↓←→↑↓☎✉')],
  ['wingdings 2', pairs('OPQRST£*', '✗✓☒☑☒☒☐☐')],
  ['webdings', pairs('arc', '✓✗☐')],
])
/** Word may store a symbol font's letter this much higher, in the private use area. */
const PRIVATE_USE = 0xf000
const SUPERSCRIPTS = pairs('0123456789+-−', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻')

/** The text as `font` shows it. A symbol that is not known stays as it is stored. */
export function shownIn(font: string | undefined, text: string): string {
  const symbols = font === undefined ? undefined : SYMBOL_FONTS.get(font.toLowerCase())
  if (!symbols) return text
  return text.replace(/[ -\xff\uf020-\uf0ff]/g, (stored) => {
    const letter = String.fromCharCode(stored.charCodeAt(0) % PRIVATE_USE)
    const isAsItLooks = letter === ' ' || (font?.toLowerCase() === 'symbol' && letter <= '?')
    return symbols.get(letter) ?? (isAsItLooks ? letter : stored)
  })
}

/** A raised 2 after 10 must not make 102. */
export const raised = (text: string): string => text.replace(/[\d+−-]/g, (sign) => SUPERSCRIPTS.get(sign) ?? sign)

export function characterOf(hex: string | undefined): string {
  const code = Number.parseInt(hex ?? '', 16)
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ''
}
