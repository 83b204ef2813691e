// sheetlift run examples/files/garden.md --listener examples/markdown-listener.js
import { MarkdownExtractor } from 'sheetlift'

export default function (listener) {
  listener.use(MarkdownExtractor({ errorHandling: 'strict' }))
}
