/** Runs the plugin's queries over documents in memory. */

export type Document = Record<string, unknown>;

export interface Query {
  select?: string[];
  where?: { logical?: string; property: string; comparison: string; value: unknown }[];
  order?: { property: string; direction?: string }[];
  limit?: number;
  offset?: number;
}

export const QueryMeta = { ALL: 'COUCHBASE_ALL', ID: 'COUCHBASE_ID' };

export function compare(a: unknown, b: unknown): number {
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

function likePattern(pattern: unknown): RegExp {
  const source = String(pattern)
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(/%/g, '.*')
    .replace(/_/g, '.');
  return new RegExp(`^${source}$`, 's');
}

type Test = (field: unknown, value: unknown) => boolean;

const isMissing: Test = (field) => field === null || field === undefined;
const isPresent: Test = (field, value) => !isMissing(field, value);
const ordered =
  (...signs: number[]): Test =>
  (field, value) =>
    typeof field === typeof value && signs.includes(compare(field, value));

const TESTS: Record<string, Test> = {
  equalTo: (field, value) => field === value,
  is: (field, value) => field === value,
  notEqualTo: (field, value) => isPresent(field, value) && field !== value,
  isNot: (field, value) => field !== value,
  greaterThan: ordered(1),
  greaterThanOrEqualTo: ordered(0, 1),
  lessThan: ordered(-1),
  lessThanOrEqualTo: ordered(-1, 0),
  between: (field, range) =>
    ordered(0, 1)(field, (range as unknown[])[0]) && ordered(-1, 0)(field, (range as unknown[])[1]),
  in: (field, values) => [values].flat().includes(field),
  contains: (field, value) => Array.isArray(field) && field.includes(value),
  like: (field, pattern) => typeof field === 'string' && likePattern(pattern).test(field),
  regex: (field, pattern) => typeof field === 'string' && new RegExp(pattern as string).test(field),
  isNullOrMissing: isMissing,
  isNotValued: isMissing,
  notNullOrMissing: isPresent,
  isValued: isPresent,
};

function fieldOf(document: Document, path: string): unknown {
  if (path === QueryMeta.ID) return document.id;
  return path.split('.').reduce<unknown>((value, name) => (value as Document | undefined)?.[name], document);
}

function matches(document: Document, where: Query['where'] = []): boolean {
  return where.reduce((soFar, { logical, property, comparison, value }, index) => {
    if (!TESTS[comparison])
      throw new Error(
        `The comparison "${comparison}" has no web implementation. Use one of ${Object.keys(TESTS).join(', ')}.`,
      );
    const holds = TESTS[comparison](fieldOf(document, property), value);
    return index > 0 && logical === 'or' ? soFar || holds : soFar && holds;
  }, true);
}

export function runQuery(
  documents: Document[],
  { select = [], where, order = [], offset = 0, limit = Infinity }: Query,
): Document[] {
  const byOrder = (a: Document, b: Document): number =>
    order
      .map(
        ({ property, direction }) =>
          compare(fieldOf(a, property), fieldOf(b, property)) * (direction === 'desc' ? -1 : 1),
      )
      .find(Boolean) ?? 0;
  const found = documents
    .filter((document) => matches(document, where))
    .sort(byOrder)
    .slice(offset, offset + limit);
  if (select.length === 0 || select.includes(QueryMeta.ALL)) return found;
  return found.map((document) =>
    Object.fromEntries(select.map((path) => [path === QueryMeta.ID ? 'id' : path, fieldOf(document, path)])),
  );
}
