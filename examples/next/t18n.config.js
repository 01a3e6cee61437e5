export default { dir: 'i18n', regional: true }
