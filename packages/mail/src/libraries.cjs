exports.loadPostalMime = () => require('postal-mime')
