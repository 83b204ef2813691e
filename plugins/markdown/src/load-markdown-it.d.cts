import type MarkdownIt from 'markdown-it'

export declare function loadMarkdownIt(): typeof MarkdownIt
