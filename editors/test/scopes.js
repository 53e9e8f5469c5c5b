// For each file that it is given, prints one line with a letter for each UTF-16 unit:
// the kind of token that the grammar takes it for. GrammarTest compares these with the lexer's.
const fs = require('node:fs');
const path = require('node:path');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const GRAMMAR = path.join(__dirname, '../vscode/syntaxes/marcel.tmLanguage.json');

// The first entry that starts the innermost scope decides.
const KINDS = [
  ['comment', 'c'],
  ['string', 's'],
  ['constant.character.escape', 's'],
  ['constant.numeric', 'd'],
  ['punctuation.definition.template-expression', 'i'],
  ['punctuation', 'p'],
  ['keyword.operator', 'o'],
  ['keyword', 'k'],
  ['storage', 'k'],
  ['constant.language', 'k'],
  ['variable.language', 'k'],
  ['variable', 'n'],
  ['entity', 'n'],
];

function kindOf(scopes) {
  return KINDS.find(([prefix]) => scopes.at(-1).startsWith(prefix))?.[1] ?? ' ';
}

function kindsIn(grammar, text) {
  let state = textmate.INITIAL;
  let kinds = '';
  for (const [, line, end] of text.matchAll(/([^\r\n]*)(\r\n|\r|\n|$)/g)) {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    for (const token of result.tokens) {
      kinds += kindOf(token.scopes).repeat(Math.min(token.endIndex, line.length) - token.startIndex);
    }
    kinds += ' '.repeat(end.length);
  }
  return kinds;
}

async function main() {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => textmate.parseRawGrammar(fs.readFileSync(GRAMMAR, 'utf8'), GRAMMAR),
  });
  const grammar = await registry.loadGrammar('source.marcel');
  for (const file of process.argv.slice(2)) {
    console.log(kindsIn(grammar, fs.readFileSync(file, 'utf8')));
  }
}

main();
