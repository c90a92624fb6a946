/** Outlines and describes the view under the pointer. A cover over the screen keeps the pointer from the app. */
import type { Inspection, Sides } from '../link.ts';
import { byId, screen, textElement, zoom } from './elements.ts';

function dips(value: number): string {
  return String(Math.round(value * 10) / 10);
}

/** As short as CSS would write it. */
function describeSides(sides: Sides): string {
  const [top, right, bottom, left] = sides.map(dips);
  if (top !== bottom || right !== left) return `${top} ${right} ${bottom} ${left}`;
  return top === right ? top : `${top} ${right}`;
}

function outline({ box, margin, padding }: Inspection): void {
  const lengths = (sides: Sides): string => sides.map((side) => `${Math.max(side, 0)}px`).join(' ');
  Object.assign(byId('outline').style, {
    left: `${box.x - Math.max(margin[3], 0)}px`,
    top: `${box.y - Math.max(margin[0], 0)}px`,
    width: `${box.width}px`,
    height: `${box.height}px`,
    borderWidth: lengths(margin),
  });
  byId('outline-padding').style.borderWidth = lengths(padding);
}

function describe({ type, id, classes, box, margin, padding, source, path }: Inspection): void {
  const facts = {
    Size: `${dips(box.width)} × ${dips(box.height)}`,
    Position: `${dips(box.x)}, ${dips(box.y)}`,
    Margin: describeSides(margin),
    Padding: describeSides(padding),
    Classes: classes.join(' ') || 'None',
    Markup: source?.isOwn ? source.place : `Not from XML${source ? `, inside ${source.place}` : ''}`,
    Inside: path.join(' › ') || 'The window',
  };
  byId('view-name').textContent = id ? `${type} #${id}` : type;
  byId('view-facts').replaceChildren(
    ...Object.entries(facts).flatMap(([name, value]) => [textElement('dt', name), textElement('dd', value)]),
  );
}

export function connectInspector(inspect: (x: number, y: number) => Inspection | undefined): void {
  const [button, cover] = [byId('inspect'), byId('cover')];
  const turn = (isOn: boolean): void => {
    button.ariaPressed = String(isOn);
    cover.hidden = !isOn;
    byId('outline').hidden = true;
  };
  const look = ({ clientX, clientY }: PointerEvent): void => {
    const { x, y } = screen.getBoundingClientRect();
    const found = inspect((clientX - x) / zoom(), (clientY - y) / zoom());
    byId('outline').hidden = !found;
    if (!found) return;
    outline(found);
    describe(found);
  };
  button.addEventListener('click', () => turn(cover.hidden === true));
  cover.addEventListener('pointermove', look);
  cover.addEventListener('pointerdown', look);
  cover.addEventListener('click', () => turn(false));
  addEventListener('keydown', ({ key }) => key === 'Escape' && turn(false));
}
