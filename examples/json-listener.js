// sheetlift run examples/files/tickets.json --listener examples/json-listener.js
import { JSONExtractor, YAMLExtractor } from 'sheetlift'

export default function (listener) {
  listener.use(JSONExtractor())
  listener.use(YAMLExtractor())
}
