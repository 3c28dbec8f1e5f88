// Usage: node trees.js FILE
// The file has a JSON list of {grammar, source}. This prints the tree of each, from WebAssembly.
const fs = require('node:fs');
const {Language, Parser} = require('web-tree-sitter');

async function main() {
  await Parser.init();
  const parser = new Parser();
  const languages = {};
  for (const {grammar, source} of JSON.parse(fs.readFileSync(process.argv[2], 'utf8'))) {
    languages[grammar] ??= await Language.load(require.resolve(`tree-sitter-literals/tree-sitter-${grammar}.wasm`));
    const tree = parser.setLanguage(languages[grammar]).parse(source);
    process.stdout.write(`${tree.rootNode}\n`);
    tree.delete();
  }
}

main();
