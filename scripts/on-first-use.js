import { transform } from 'esbuild';
import ts from 'typescript';

const HELPER = `
class OnFirstUse {
  constructor(make) { this.make = make; }
  get value() { return (this.value = this.make.call(undefined)); }
  set value(value) { Object.defineProperty(this, 'value', { value, writable: true }); }
}`;

/**
 * Rewrites one of esbuild's bundles so that top-level values are made when first used, not at the start. That holds for
 * each `require`, and for every value of the source files that `pure` matches, which must have no effect in the making.
 * @param {string} bundle With its whitespace, since a comment there names the source of each part.
 * @param {RegExp} pure
 */
export async function onFirstUse(bundle, pure) {
  /** @type {Record<string, string>} */
  const define = {};
  let source = '';
  const statements = ts.createSourceFile('bundle.js', bundle, ts.ScriptTarget.Latest, true).statements.map((node) => {
    source = /^\/\/ (.+)\n/m.exec(bundle.slice(node.pos, node.getStart()))?.[1] ?? source;
    if (!ts.isVariableStatement(node)) return node.getText();
    const declarations = node.declarationList.declarations.map((declaration) => {
      const { name, initializer: value } = declaration;
      const waits = value && takesWork(value) && (pure.test(source) || /^(__toESM\()?require\(/.test(value.getText()));
      if (!waits || !ts.isIdentifier(name)) return declaration.getText();
      define[name.text] = `${name.text}$.value`;
      return `${name.text}$ = new OnFirstUse(() => (${value.getText()}))`;
    });
    return `var ${declarations.join(', ')};`;
  });
  const code = ["'use strict';", HELPER, ...statements].join('\n');
  // With no format named, top-level names are kept, and stack traces stay readable. A crash prints its whole line.
  return (await transform(code, { define, minify: true, lineLimit: 500, target: 'node20' })).code;
}

/** @param {ts.Expression} value */
function takesWork(value) {
  return !(ts.isLiteralExpression(value) || ts.isFunctionLike(value) || ts.isClassExpression(value));
}
