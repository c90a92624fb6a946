// The data that every side shows.

/** @param {number} count */
export function makeItems(count) {
  return Array.from({ length: count }, (_, id) => ({ id, title: `Item ${id}`, detail: `Detail ${id}` }));
}
