/**
 * @file Grammar of Enso as specified in 2020, for tree-sitter
 * @license MIT
 */

// @ts-check

module.exports = require('../enso/define')('enso_2020');
