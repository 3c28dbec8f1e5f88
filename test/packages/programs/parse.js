// Usage: node parse.js GRAMMAR SOURCE
const Parser = require('tree-sitter');
const grammars = require('tree-sitter-literals');

const [name, source] = process.argv.slice(2);
const grammar = grammars[/** @type {'bqn'} */ (name)];

const parser = new Parser();
parser.setLanguage(grammar);
process.stdout.write(`${parser.parse(source).rootNode}\n`);

for (const query of [grammar.HIGHLIGHTS_QUERY, grammar.INJECTIONS_QUERY, grammar.LOCALS_QUERY, grammar.TAGS_QUERY]) {
  new Parser.Query(grammar, query);
  process.stdout.write(query);
}
