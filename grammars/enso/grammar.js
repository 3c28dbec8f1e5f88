/**
 * @file Enso grammar for tree-sitter
 * @license MIT
 */

// @ts-check

module.exports = require('./define')('enso');
