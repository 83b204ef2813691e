/** The part of papaparse that is used here. */
export interface Parser {
  parse(text: string, baseIndex: number, ignoreLastRow: boolean): unknown
  abort(): void
}

export interface ParserConfig {
  delimiter: string
  newline: string
  fastMode: boolean
  step(result: { data: string[][]; errors: unknown[]; meta: { cursor: number } }): void
}

export function load(): { Parser: new (config: ParserConfig) => Parser }
