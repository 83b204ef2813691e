exports.loadFflate = () => require('fflate')
