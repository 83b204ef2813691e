exports.loadFflate = () => require('fflate')
exports.loadSheetJS = () => require('@e965/xlsx')
