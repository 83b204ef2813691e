import type MarkdownIt from 'markdown-it'
import type sanitizeHtml from 'sanitize-html'
import type TurndownService from 'turndown'

/** The part of domino's DOM that is used here. */
export interface DomNode {
  nodeName: string
  nodeValue: string
  textContent: string
  firstChild: DomNode | null
  lastChild: DomNode | null
  previousSibling: DomNode | null
  nextSibling: DomNode | null
  parentNode: DomNode
  appendChild(child: DomNode): DomNode
  getAttribute(name: string): string | null
  setAttribute(name: string, value: string): void
}

export interface DomDocument {
  createElement(name: string): DomNode
  createTextNode(text: string): DomNode
}

export declare function loadDomino(): { createDocument(): DomDocument }
export declare function loadMarkdownIt(): typeof MarkdownIt
export declare function loadParse5(): typeof import('parse5', { with: { 'resolution-mode': 'import' }})
export declare function loadSanitizeHtml(): typeof sanitizeHtml
export declare function loadTurndown(): typeof TurndownService
