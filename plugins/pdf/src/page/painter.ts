import { boxAt, compose, IDENTITY, type Matrix } from './matrix'
import type { Box } from './model'
import { intersection, Shapes } from './shapes'
import { type FontLook, Words } from './words'

/** What is used of a font that PDF.js has loaded. */
export interface LoadedFont {
  name?: string
  bold?: boolean
  fontMatrix?: Matrix
  vertical?: boolean
}

/** A number moves the pen back, in thousandths of the font's size. */
type Glyph = number | { unicode: string; width: number; isSpace: boolean }

const GLYPH_UNIT = 0.001
/** Letter spacing above this share of the font's size parts words, or even columns. */
const WIDEST_TRACKING = 0.25
const BOLD_NAME = /bold|black|heavy|demi|cmbx/i
const MONOSPACED_NAME = /courier|mono(?!type)|consol|menlo|cmtt|typewriter|lettergothic/i

interface State {
  matrix: Matrix
  clip: Box
  colour: string
  font: LoadedFont
  look: FontLook
  size: number
  charSpacing: number
  wordSpacing: number
  stretch: number
  leading: number
  rise: number
}

/** Follows a page's operators as a renderer would, and keeps the words and shapes. Methods have PDF.js's names. */
export class Painter {
  readonly words = new Words()
  readonly shapes = new Shapes()
  hasImage = false
  private state: State
  private readonly saved: State[] = []
  private lineMatrix = IDENTITY
  /** How far the pen has moved along the line. */
  private pen = 0
  private isClipping = false

  constructor(
    matrix: Matrix,
    bounds: Box,
    private readonly operatorNames: ReadonlyMap<number, string>,
    private readonly fontNamed: (name: string) => LoadedFont,
  ) {
    const look = { isBold: false, isMonospaced: false }
    const text = { font: {}, look, size: 0, charSpacing: 0, wordSpacing: 0, stretch: 1, leading: 0, rise: 0 }
    this.state = { matrix, clip: bounds, colour: '#000000', ...text }
  }

  private readonly operators: Record<string, (...args: never[]) => unknown> = {
    save: () => this.save(),
    restore: () => this.restore(),
    transform: (...matrix: number[]) => this.transform(matrix),
    paintFormXObjectBegin: (matrix: Matrix | null) => this.save(matrix),
    paintFormXObjectEnd: () => this.restore(),
    beginAnnotation: (_id: string, _box: unknown, place: Matrix, matrix: Matrix) => this.save(compose(place, matrix)),
    endAnnotation: () => this.restore(),
    setFillRGBColor: (colour: string) => this.set({ colour }),
    setGState: (entries: [string, [string, number]][]) => {
      for (const [key, value] of entries) if (key === 'Font') this.setFont(...value)
    },
    clip: () => this.startClip(),
    eoClip: () => this.startClip(),
    constructPath: (paint: number, [path]: [ArrayLike<number> | null], bounds: ArrayLike<number> | null) =>
      this.paintPath(this.operatorNames.get(paint) ?? '', path ?? [], bounds),
    beginText: () => this.startLine(IDENTITY),
    setTextMatrix: (matrix: Matrix) => this.startLine(matrix),
    moveText: (x: number, y: number) => this.moveText(x, y),
    setLeadingMoveText: (x: number, y: number) => {
      this.set({ leading: -y })
      this.moveText(x, y)
    },
    nextLine: () => this.moveText(0, -this.state.leading),
    setLeading: (leading: number) => this.set({ leading }),
    setCharSpacing: (charSpacing: number) => this.set({ charSpacing }),
    setWordSpacing: (wordSpacing: number) => this.set({ wordSpacing }),
    setHScale: (percent: number) => this.set({ stretch: percent / 100 }),
    setTextRise: (rise: number) => this.set({ rise }),
    setFont: (name: string, size: number) => this.setFont(name, size),
    showText: (glyphs: Glyph[]) => this.showText(glyphs),
  }

  run(operator: number, args: unknown[] | null): void {
    const name = this.operatorNames.get(operator) ?? ''
    if (name in this.operators) this.operators[name](...((args ?? []) as never[]))
    else if (/^paint.*Image/.test(name) && !this.shapes.addPictureAsRule(this.state.matrix, this.state.clip)) {
      this.hasImage = true
    }
  }

  private set(change: Partial<State>): void {
    Object.assign(this.state, change)
  }

  private save(matrix?: Matrix | null): void {
    this.saved.push({ ...this.state })
    if (matrix) this.transform(matrix)
  }

  private restore(): void {
    this.state = this.saved.pop() ?? this.state
  }

  private transform(matrix: Matrix): void {
    this.state.matrix = compose(this.state.matrix, matrix)
  }

  private startClip(): void {
    this.isClipping = true
  }

  private paintPath(paint: string, path: ArrayLike<number>, bounds: ArrayLike<number> | null): void {
    const { matrix, clip, colour } = this.state
    if (/fill/i.test(paint)) this.shapes.fill(path, matrix, clip, colour)
    if (/stroke/i.test(paint)) this.shapes.stroke(path, matrix, clip)
    if (this.isClipping && bounds) {
      const box = boxAt(matrix, { left: bounds[0], top: bounds[1], right: bounds[2], bottom: bounds[3] })
      this.state.clip = intersection(clip, box)
    }
    this.isClipping = false
  }

  private setFont(name: string, size: number): void {
    const font = this.fontNamed(name)
    const isBold = Boolean(font.bold) || BOLD_NAME.test(font.name ?? '')
    this.set({ font, size, look: { isBold, isMonospaced: MONOSPACED_NAME.test(font.name ?? '') } })
  }

  private startLine(matrix: Matrix): void {
    this.lineMatrix = matrix
    this.pen = 0
  }

  private moveText(x: number, y: number): void {
    this.startLine(compose(this.lineMatrix, [1, 0, 0, 1, x, y]))
  }

  private showText(glyphs: Glyph[]): void {
    const { font, look, size, charSpacing, wordSpacing, stretch, rise } = this.state
    if (size === 0) return
    // Vertical writing is a line that runs down the page.
    const square = font.vertical ? [0, -size, size, 0, 0, -this.pen] : [size * stretch, 0, 0, size, this.pen, rise]
    const matrix = compose(compose(this.state.matrix, this.lineMatrix), square)
    const unit = font.fontMatrix?.[0] ?? GLYPH_UNIT
    const spacing = charSpacing / size
    const tracking = Math.abs(spacing) < WIDEST_TRACKING ? spacing : 0
    let x = 0
    for (const glyph of glyphs) {
      if (typeof glyph === 'number') {
        x -= glyph * GLYPH_UNIT
        continue
      }
      const width = glyph.width * unit
      this.words.add(glyph.unicode, matrix, x, width + tracking, look)
      x += width + spacing + (glyph.isSpace ? wordSpacing / size : 0)
    }
    this.pen += x * size * stretch
  }
}
