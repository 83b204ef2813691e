export { emailFormat } from './format'
export { isEmail } from './is-email'
