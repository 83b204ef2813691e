/** How many positions a writer counted for a character. */
export type Measure = (character: string) => number

const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u
const NOT_ONE_POSITION = /[^ -~]/
const TAB_STOP = 8

const onScreen: Measure = (character) => (NO_WIDTH.test(character) ? 0 : WIDE.test(character) ? 2 : 1)
const inCharacters: Measure = () => 1
const inUtf8Bytes: Measure = (character) =>
  character.length > 1 ? 4 : character < '\u0080' ? 1 : character < '\u0800' ? 2 : 3

/** Shells pad to the width on the screen, most programs by characters, and C's `printf` by bytes. */
export const MEASURES = [onScreen, inCharacters, inUtf8Bytes]

export const needsMeasuring = (text: string): boolean => NOT_ONE_POSITION.test(text)

/** A line as its writer laid it out. */
export class MeasuredLine {
  /** One character for each position. */
  readonly picture: string
  private readonly indexes?: number[]

  constructor(
    private readonly line: string,
    measure: Measure,
  ) {
    this.picture = line
    if (!needsMeasuring(line)) return
    this.indexes = []
    let picture = ''
    let index = 0
    for (const character of line) {
      const isTab = character === '\t'
      const width = isTab ? TAB_STOP - (picture.length % TAB_STOP) : character <= '~' ? 1 : measure(character)
      picture += (isTab ? ' ' : character[0]).repeat(width)
      while (this.indexes.length < picture.length) this.indexes.push(index)
      index += character.length
    }
    this.picture = picture
  }

  /** The text at these positions, with its padding. */
  slice(start: number, end = Number.POSITIVE_INFINITY): string {
    const { line, indexes } = this
    return indexes ? line.slice(indexes[start] ?? line.length, indexes[end] ?? line.length) : line.slice(start, end)
  }
}
