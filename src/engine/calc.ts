/** Works out the `calc()`, `min()`, `max()` and `clamp()` in a CSS value. What mixes units is left as it is. */

interface Quantity {
  size: number;
  unit: string;
}

const TOKEN = /[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?[a-z%]*|[a-z-]*\(|[a-z]+|\S/gi;
const QUANTITY = /^([+-]?[\d.]+(?:e[+-]?\d+)?)(.*)/;
const CONSTANTS: Record<string, number> = { pi: Math.PI, e: Math.E };
const FUNCTIONS: Record<string, (...sizes: number[]) => number> = {
  '(': Number,
  'calc(': Number,
  'abs(': Math.abs,
  'min(': Math.min,
  'max(': Math.max,
  'clamp(': (least, size, most) => Math.max(least, Math.min(size, most)),
};
const DECIMALS = 13;
/** Units that can be turned into one another, by their size in the first. */
const FAMILIES: Record<string, number>[] = [
  { ms: 1, s: 1000 },
  { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 },
];

function sizeIn(wanted: string, { size, unit }: Quantity): number {
  const family = FAMILIES.find((each) => unit in each);
  return unit === wanted ? size : family ? (size * family[unit]) / family[wanted] : NaN;
}

/** A size of NaN stands for what cannot be worked out. */
function combine(a: Quantity, operator: string, b: Quantity): Quantity {
  if (operator === '*') return { size: a.unit && b.unit ? NaN : a.size * b.size, unit: a.unit || b.unit };
  if (operator === '/') return { size: b.unit ? NaN : a.size / b.size, unit: a.unit };
  return { size: a.size + (operator === '+' ? 1 : -1) * sizeIn(a.unit, b), unit: a.unit };
}

function readChain(tokens: string[], operators: string[], read: typeof readTerm): Quantity {
  let result = read(tokens);
  while (operators.includes(tokens[0])) result = combine(result, tokens.shift()!, read(tokens));
  return result;
}

function readSum(tokens: string[]): Quantity {
  return readChain(tokens, ['+', '-'], () => readChain(tokens, ['*', '/'], readTerm));
}

function readTerm(tokens: string[]): Quantity {
  const token = tokens.shift()?.toLowerCase() ?? '';
  if (!token.endsWith('(')) {
    const [, size = CONSTANTS[token], unit = ''] = QUANTITY.exec(token) ?? [];
    return { size: Number(size), unit };
  }
  const parts = [readSum(tokens)];
  while (tokens[0] === ',' && tokens.shift()) parts.push(readSum(tokens));
  const [{ unit }] = parts;
  const isSound = tokens.shift() === ')' && token in FUNCTIONS;
  return { size: isSound ? FUNCTIONS[token](...parts.map((part) => sizeIn(unit, part))) : NaN, unit };
}

function endOfCall(value: string, start: number): number {
  let depth = 0;
  for (let offset = start; offset < value.length; offset++) {
    if (value[offset] === '(') depth++;
    else if (value[offset] === ')' && --depth === 0) return offset + 1;
  }
  return value.length;
}

export function calc(value: string): string {
  const start = value.search(/(?<![\w-])(calc|min|max|clamp)\(/i);
  if (start < 0) return value;
  const end = endOfCall(value, start);
  const call = value.slice(start, end);
  const { size, unit } = readTerm(call.replace(/\/\*.*?\*\//gs, ' ').match(TOKEN)!);
  const solved = Number.isFinite(size) ? Number(size.toFixed(DECIMALS)) + unit : call;
  return value.slice(0, start) + solved + calc(value.slice(end));
}
