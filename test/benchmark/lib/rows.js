const plain = (cells, keyOf = (key) => key) =>
  Object.fromEntries(Object.entries(cells).map(([key, { value }]) => [keyOf(key), value]))

/** The rows of every sheet of a capture, as plain objects. */
export function* rowsOfCapture(capture) {
  for (const { data } of Object.values(capture)) for (const cells of data) yield plain(cells)
}

/** The rows of every sheet that a host holds, under their labels. */
export function* rowsOfHost(host) {
  for (const { id, config } of host.workbooks.flatMap(({ sheets }) => sheets)) {
    const labels = new Map(config.fields.map(({ key, label }) => [key, label]))
    for (const { values } of host.records(id)) yield plain(values, (key) => labels.get(key))
  }
}
