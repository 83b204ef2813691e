import type MarkdownIt from 'markdown-it/lib/index.mjs' with { 'resolution-mode': 'import' }

export declare function loadMarkdownIt(): typeof MarkdownIt
