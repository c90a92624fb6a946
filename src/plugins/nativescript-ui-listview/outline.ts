/** The order in which a RadListView shows its items, after filtering, sorting and grouping. */
import { Sections } from '../../platform/lists/sections.ts';

export interface Operations {
  filteringFunction?: (item: unknown) => boolean;
  sortingFunction?: (item: unknown, other: unknown) => number;
  groupingFunction?: (item: unknown) => unknown;
}

/** The binding context of a group's heading. */
export interface Group {
  category: unknown;
}

/** `index` is the item's among the app's items, or -1 for a heading. `group` is -1 if there are no groups. */
export interface Line {
  index: number;
  group: number;
  position?: { index: number; count: number };
}

export class Outline {
  readonly groups: Group[] = [];
  readonly length: number;
  /** The indexes of the items shown. With no operations they are all shown as they come, and nothing is kept. */
  private order?: Uint32Array;
  private sections?: Sections;

  /** The groups come in the order of their first items, except that those of `known` keep theirs. */
  constructor(
    readonly itemCount: number,
    itemAt: (index: number) => unknown,
    { filteringFunction: filter, sortingFunction: compare, groupingFunction: groupOf }: Operations = {},
    { known = [] as Group[], isCollapsed = (_category: unknown): boolean => false } = {},
  ) {
    this.length = itemCount;
    if (!filter && !compare && !groupOf) return;
    let order = Array.from({ length: itemCount }, (_, index) => index);
    if (filter) order = order.filter((index) => filter(itemAt(index)));
    // Android's list hands the function its items the other way round, and apps are written for that.
    if (compare) order.sort((a, b) => compare(itemAt(b), itemAt(a)));
    if (groupOf) {
      const members = new Map<unknown, number[]>(compare ? [] : known.map(({ category }) => [category, []]));
      for (const index of order) {
        const category = groupOf(itemAt(index));
        if (!members.get(category)?.push(index)) members.set(category, [index]);
      }
      const old = new Map(known.map((group) => [group.category, group]));
      for (const [category, { length }] of members)
        if (length > 0) this.groups.push(old.get(category) ?? { category });
      const shown = this.groups.map(({ category }) => (isCollapsed(category) ? [] : members.get(category)!));
      order = shown.flat();
      this.sections = new Sections(shown.length, (group) => shown[group].length, { showsEmpty: true });
    }
    this.order = Uint32Array.from(order);
    this.length = this.sections?.rowCount ?? order.length;
  }

  get isPlain(): boolean {
    return !this.order;
  }

  lineAt(place: number): Line {
    const { order, sections, length } = this;
    if (!sections)
      return { index: order?.[place] ?? place, group: -1, position: { index: place, count: length } };
    const { section: group, index } = sections.placeOf(place);
    if (index < 0) return { index, group };
    const count = (sections.startOf(group + 1) ?? length) - sections.startOf(group) - 1;
    return { index: order![place - group - 1], group, position: { index, count } };
  }

  /** Where an item is shown, or -1 if it is not. */
  placeOf(index: number): number {
    const { order, sections } = this;
    const rank = order ? order.indexOf(index) : index;
    if (!sections || rank < 0) return rank;
    return rank + 1 + this.groups.findLastIndex((_, group) => sections.startOf(group) - group <= rank);
  }
}
