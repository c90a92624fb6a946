/** The names by which a script reaches Android and iOS. */
import { isMember, nameOf, type Node } from './syntax.ts';

const JAVA_ROOTS = 'android|androidx|java|javax|kotlin|kotlinx|dalvik|okhttp3|retrofit2|org|com|io';
/** Too short to be sure of, unless a package and a class follow. */
const COUNTRY_ROOTS = 'net|de|me|uk|jp|fr|it|nl|ru|cn|br';
const APPLE_PREFIXES =
  'NS|UI|CA|CB|CF|CG|CI|CL|CM|CN|CT|AR|AS|AV|EK|GK|HK|LA|MF|MK|MP|PH|PK|SF|SK|UN|WK|SCN|MTL';
/** Of the libraries that apps most often link. */
const POD_PREFIXES = 'FIR|GMS|GAD|GID|FBSDK|IQ|MDC|MGL|SD|TK';
const RUNTIME_NAMES = 'interop|dispatch_\\w+|JavaProxy|Interfaces|ObjCClass|ObjCMethod';
const NATIVE_NAMES = `(?:k?(?:${APPLE_PREFIXES}|${POD_PREFIXES})[A-Z]+[a-z]\\w*|NS[A-Z]+\\d+[A-Z]\\w*|NSURL|NSUUID|${RUNTIME_NAMES})`;

export const NATIVE_GLOBAL = new RegExp(`^(?:${JAVA_ROOTS}|${NATIVE_NAMES}|float|long|double)$`);
export const COUNTRY_ROOT = new RegExp(`^(?:${COUNTRY_ROOTS})$`);
export const NATIVE_OBJECT = /^(android|ios)$/;
export const NATIVE_VIEW = /^(nativeView|nativeViewProtected)$/;
/** Core exports these, with no value where there is no such platform. */
export const PLATFORM_CLASS = /^(Android|iOS)Application$/;

/** Quick, and true of every script that has a use. */
export const MAY_USE_NATIVE = new RegExp(
  `\\b(?:(?:${JAVA_ROOTS})[!)]*\\s*\\.|(?:android|ios|(?<=\\.)ad|nativeView\\w*|(?:Android|iOS)Application|${NATIVE_NAMES})\\b|(?:${COUNTRY_ROOTS})\\.\\w+\\.|Array\\.create\\b)`,
);

/** Without the casts and the `?.` around it. */
export function unwrapped(node: Node): Node {
  const isWrapper = node.type.startsWith('TS') || node.type === 'ChainExpression';
  return isWrapper && 'expression' in node && typeof node.expression === 'object'
    ? unwrapped(node.expression)
    : node;
}

export function dottedName(wrapped: Node): string {
  const node = unwrapped(wrapped);
  if (isMember(node)) return `${dottedName(node.object)}.${node.property.name}`;
  return node.type === 'ThisExpression' ? 'this' : nameOf(node) || '…';
}
