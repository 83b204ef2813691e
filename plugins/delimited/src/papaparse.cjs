exports.load = () => require('papaparse')
