/** @file Loads the compiled addon, and joins each of its languages with that grammar's files. */
// @ts-check

const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..', '..');

/** @type {Record<string, unknown>} */
// @ts-expect-error: node-gyp-build has no types.
const languages = require('node-gyp-build')(root);

/**
 * @param {string} folder A folder of the package.
 * @param {string} file
 */
function read(folder, file) {
  return fs.readFileSync(path.join(root, folder, file), 'utf8');
}

/**
 * @param {string} name
 * @param {string} sourceFolder
 * @param {string} queryFolder
 * @returns {import('./index').Grammar}
 */
function loadGrammar(name, sourceFolder, queryFolder) {
  return {
    name,
    language: languages[name],
    nodeTypeInfo: JSON.parse(read(sourceFolder, 'node-types.json')),
    HIGHLIGHTS_QUERY: read(queryFolder, 'highlights.scm'),
    INJECTIONS_QUERY: read(queryFolder, 'injections.scm'),
    LOCALS_QUERY: read(queryFolder, 'locals.scm'),
    TAGS_QUERY: read(queryFolder, 'tags.scm'),
  };
}

module.exports = {loadGrammar};
