import { type Cut, type Layout, rangesOf } from './layout'
import { MEASURES, MeasuredLine } from './measure'

const BAR = /[|│┃║┆┊]/
const STROKES = /[-=:~─━═┄┈╌]+/g
/** Markdown's line of dashes has no `+`. */
const BOX_RULE = /^(?=.*[-=─━═┄┈╌]{2})(?=.*[+\u250c-\u254b\u2552-\u2570]) *[-=:~+|\u2500-\u257f]+$/

export const isBoxRule = (line: string): boolean => BOX_RULE.test(line)

/** Columns between bars, which stand where a rule such as `+----+---+` has its joints. */
export class BoxedLayout implements Layout {
  readonly isBoxed = true
  readonly width: number
  readonly hasBorder: boolean
  private readonly joints: number[]
  private readonly ruleEnd: number

  constructor(rule: string) {
    const strokes = rangesOf(rule, STROKES)
    this.width = strokes.length
    this.ruleEnd = rule.length
    this.hasBorder = strokes[0].start > rule.search(/\S/)
    this.joints = strokes.map(({ start }) => start - 1).slice(this.hasBorder ? 0 : 1)
    if (this.hasBorder) this.joints.push(rule.length - 1)
  }

  /** MySQL prints a value's line breaks as they are, so its row stops short of the right border. */
  isUnfinished(line: string): boolean {
    const isBar = (at: number): boolean => BAR.test(line[at] ?? '')
    return this.hasBorder && isBar(this.joints[0]) && !isBar(this.ruleEnd - 1) && !isBar(line.length - 1)
  }

  cut(line: string): Cut | undefined {
    const parts = line.split(BAR)
    if (parts.length === 1 || (this.hasBorder && parts[0].trim() !== '')) return undefined
    const aligned = parts.length === this.joints.length + 1 ? parts : this.partsAtJoints(line)
    const padded = (aligned ?? parts).slice(this.hasBorder ? 1 : 0)
    if (this.hasBorder && padded.at(-1) === '') padded.pop()
    const cut: Cut = { cells: padded.map((cell) => cell.trim()), isClean: padded.length === this.width }
    // psql puts a plus or an arrow in the padding after a line of a value that has more.
    const goesOn = (cell: string, column: number): boolean =>
      cell.startsWith(' ') &&
      /[+↵]$/.test(cell) &&
      (this.hasBorder || column < this.width - 1 || new MeasuredLine(line, MEASURES[0]).picture.length === this.ruleEnd)
    if (/[+↵]/.test(line) && padded.some(goesOn)) cut.goOn = padded.map(goesOn)
    return cut
  }

  /** For a line with a bar inside a value. */
  private partsAtJoints(line: string): string[] | undefined {
    const { joints } = this
    const measured = MEASURES.map((measure) => new MeasuredLine(line, measure)).find(({ picture }) =>
      joints.every((joint) => BAR.test(picture[joint] ?? '')),
    )
    return measured && [-1, ...joints].map((joint, index) => measured.slice(joint + 1, joints[index]))
  }
}
