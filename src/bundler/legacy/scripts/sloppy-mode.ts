/** The app's CommonJS runs in sloppy mode on a device. A bundle is strict code, so the differences are written out. */
import type MagicString from 'magic-string';
import { ownFile } from '../../../project/paths.ts';
import type { Rewrite } from '../../scripts/rewrite.ts';
import {
  hasParameters,
  isFunction,
  isMember,
  isModule,
  isReference,
  isShorthand,
  type Node,
  walk,
} from '../../scripts/syntax.ts';

const HELPER = '__nswebSloppy';
/** These take any assignment, and the bundler must still see those that make exports. */
const WRITABLE = /^(exports|module|module\.exports|global|globalThis|[\w.]+\.prototype)$/;
const OCTAL = /^0\d|\\(0\d|[1-9])/;
const RESERVED = /^(implements|interface|package|private|protected|public|static)$/;

function isStrict(node: Node): boolean {
  if (node.type.startsWith('Class')) return true;
  const block = hasParameters(node) ? node.body : node.type === 'Program' ? node : undefined;
  const statements = block?.type === 'Program' || block?.type === 'BlockStatement' ? block.body : [];
  return statements.some((statement) => 'directive' in statement && statement.directive === 'use strict');
}

/** Numbers and escapes in octal, and names that only strict mode reserves. */
function respell(node: Node, parent: Node, edited: MagicString): void {
  if (node.type === 'Literal' && !('regex' in node) && OCTAL.test(node.raw!))
    edited.update(node.start, node.end, JSON.stringify(node.value));
  if (node.type !== 'Identifier' || !RESERVED.test(node.name) || !isReference(node, parent)) return;
  edited.update(node.start, node.end, `${isShorthand(parent) ? `${node.name}: ` : ''}__${node.name}`);
}

function writeOut(program: Node, edited: MagicString): void {
  const code = edited.original;
  walk(program, (node, parents) => {
    if (isStrict(node)) return false;
    respell(node, parents.at(-1)!, edited);
    if (node.type === 'ThisExpression' && parents.some(isFunction)) {
      // `new this.Row()` would otherwise construct the helper.
      const isConstructed = parents.some(
        (parent) => parent.type === 'NewExpression' && parent.callee.start === node.start,
      );
      if (!isConstructed) edited.appendRight(node.start, `${HELPER}.self(`).prependLeft(node.end, ')');
    }
    if (node.type !== 'AssignmentExpression' || node.operator !== '=' || !isMember(node.left)) return true;
    const { object, property } = node.left;
    const between = code.slice(property.end, node.right.start);
    if (WRITABLE.test(code.slice(object.start, object.end)) || !/^\s*=/.test(between)) return true;
    edited.appendRight(node.start, `${HELPER}.set(`).prependLeft(node.end, ')');
    edited.update(
      code.lastIndexOf('.', property.start),
      property.end + between.indexOf('=') + 1,
      `, '${property.name}',`,
    );
    return true;
  });
}

export const SLOPPY_MODE: Rewrite = {
  mayApply: ({ file, code, isPackage }) => !isPackage && /\.c?js$/.test(file) && !code.startsWith('#!'),
  edit(program, edited) {
    if (isModule(program)) return;
    writeOut(program, edited);
    if (edited.toString().includes(HELPER))
      edited.prepend(`var ${HELPER} = require(${JSON.stringify(ownFile('legacy/sloppy.js'))});`);
  },
};
