exports.loadFflate = () => require('fflate')
exports.loadXmlBuilder = () => require('fast-xml-parser').XMLBuilder
// An ES module, which Node can `require` from 20.19 on.
exports.loadStringWidth = () => require('string-width').default
