/** The part of papaparse that is used here. */
export interface Parser {
  parse(
    text: string,
    baseIndex: number,
    ignoreLastRow: boolean,
  ): { data: string[][]; errors: { row: number }[]; meta: { cursor: number } }
}

export function load(): {
  Parser: new (config: { delimiter: string; newline: string; quoteChar: string; fastMode: boolean }) => Parser
}
