/** The cells that show the items near the viewport: which item each has, and their order in the document. */
import type { Fate } from './item-window.ts';
import type { Frame } from './scroll-port.ts';

export interface Cell {
  readonly element: HTMLElement;
  /** -1 once its item is gone, or the cell is out of use. */
  index: number;
  /** Whether it must be filled again before it is next shown. */
  isStale: boolean;
  frame?: Frame;
}

export interface CellSupply<C extends Cell> {
  /** A cell that shows the item: `current` again if it will do. */
  fill(index: number, current?: C): C;
  /** The cell is out of use. Its element leaves the document unless `fill` hands it out again first. */
  recycle(cell: C): void;
}

export class Cells<C extends Cell> {
  private byIndex = new Map<number, C>();
  private readonly spare = new Set<C>();

  constructor(private readonly supply: CellSupply<C>) {}

  at(index: number): C | undefined {
    return this.byIndex.get(index);
  }

  all(): C[] {
    return [...this.byIndex.values()];
  }

  obtain(index: number): C {
    const current = this.byIndex.get(index);
    if (current && !current.isStale) return current;
    const cell = this.supply.fill(index, current);
    if (current && cell !== current) this.release(current);
    cell.index = index;
    cell.isStale = false;
    this.spare.delete(cell);
    this.byIndex.set(index, cell);
    return cell;
  }

  release(cell: C): void {
    if (this.byIndex.get(cell.index) === cell) this.byIndex.delete(cell.index);
    cell.index = -1;
    cell.frame = undefined;
    this.spare.add(cell);
    this.supply.recycle(cell);
  }

  /** Gives each cell its item's new index, and returns those left with no item for the caller to release. */
  remap(itemCount: number, fateOf: (index: number) => Fate): C[] {
    const orphans: C[] = [];
    const cells = this.all();
    this.byIndex = new Map();
    for (const cell of cells) {
      const { index, isGone } = fateOf(cell.index);
      const survives = !isGone && index >= 0 && index < itemCount && !this.byIndex.has(index);
      cell.isStale ||= index !== cell.index;
      cell.index = survives ? index : -1;
      if (survives) this.byIndex.set(index, cell);
      else orphans.push(cell);
    }
    return orphans;
  }

  /** Has the elements in use, and no others, on the sheet, in any order. Returns those that it added. */
  attach(sheet: HTMLElement): C[] {
    this.detachSpare();
    const added = this.all().filter((cell) => cell.element.parentNode !== sheet);
    for (const cell of added) sheet.append(cell.element);
    return added;
  }

  /** Like `attach`, but in the items' order, for screen readers and the Tab key. Returns those that it moved. */
  order(sheet: HTMLElement): C[] {
    this.detachSpare();
    const cells = this.all().sort((a, b) => a.index - b.index);
    // Moving an element takes the focus from it, so the others are moved around the one that has it.
    const focused = cells.findIndex((cell) => cell.element.contains(document.activeElement));
    const pivot = focused >= 0 ? focused : cells.length >> 1;
    const inUse = new Set<Element>(cells.map((cell) => cell.element));
    const neighbour = (element: Element, side: 'next' | 'previous'): Element | null => {
      let other = element[`${side}ElementSibling`];
      while (other && !inUse.has(other)) other = other[`${side}ElementSibling`];
      return other;
    };
    const moved: C[] = [];
    if (cells[pivot] && cells[pivot].element.parentNode !== sheet) {
      sheet.append(cells[pivot].element);
      moved.push(cells[pivot]);
    }
    for (let at = pivot + 1; at < cells.length; at++) {
      if (neighbour(cells[at - 1].element, 'next') === cells[at].element) continue;
      cells[at - 1].element.after(cells[at].element);
      moved.push(cells[at]);
    }
    for (let at = pivot - 1; at >= 0; at--) {
      if (neighbour(cells[at + 1].element, 'previous') === cells[at].element) continue;
      cells[at + 1].element.before(cells[at].element);
      moved.push(cells[at]);
    }
    return moved;
  }

  private detachSpare(): void {
    for (const cell of this.spare) cell.element.remove();
    this.spare.clear();
  }
}
