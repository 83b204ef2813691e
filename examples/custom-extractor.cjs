// sheetlift run examples/files/settings.ini --listener examples/custom-extractor.cjs
const { Extractor } = require('sheetlift')

function parseSettings(buffer) {
  const settings = [...buffer.toString().matchAll(/^(\w+) *= *(.*)$/gm)]
  const data = settings.map(([, name, value]) => ({ Name: { value: name }, Value: { value } }))
  return { Settings: { headers: ['Name', 'Value'], data } }
}

module.exports = (listener) => {
  listener.use(Extractor('.ini', 'ini', parseSettings))
}
