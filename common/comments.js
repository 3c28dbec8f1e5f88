/**
 * @file Builders for comments that do not nest.
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {anyBut} = require('./tokens');

/**
 * A comment up to the end of its line.
 *
 * @param {string} mark
 * @returns {Rule}
 */
function lineComment(mark) {
  return seq(mark, repeat(anyBut('\\n\\r')));
}

/**
 * A slash and a star, and all that follows up to the slash that would close
 * them. Without that slash it is a comment left open.
 *
 * @returns {Rule}
 */
function openBlockComment() {
  return seq('/*', repeat(choice(anyBut('*'), seq(/\*+/, anyBut('*/')))), /\**/);
}

/** @returns {Rule} */
function blockComment() {
  return seq(openBlockComment(), '*/');
}

module.exports = {blockComment, lineComment, openBlockComment};
