declare const additions: { runs?: string } | undefined
export = additions
