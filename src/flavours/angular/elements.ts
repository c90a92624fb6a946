/** Gives Angular's templates what markup has: blocks and attributes by the look, and stand-ins for absent elements. */
import { IS_IOS_LOOK, LOOK } from '../../platform/look/look.ts';
import { elementClass } from '../../platform/ui/builder/element-class.ts';

/** What Angular's renderer adds to a view. */
interface AngularView {
  /** The tag, if it is not that of a registered element. */
  customCSSName?: string;
  previousSibling?: AngularView;
  nextSibling?: AngularView;
}

const BLOCK = /^(web|android|ios|apple|visionos)$/;

const viewClasses = new Map<unknown, unknown>();
const setForWeb = new WeakMap<object, Set<string>>();

/** Blocks that stand side by side are alternatives. */
function isBesideWebBlock(block: AngularView): boolean {
  return (['previousSibling', 'nextSibling'] as const).some((side) => {
    for (let other = block[side]; BLOCK.test(other?.customCSSName ?? ''); other = other![side])
      if (other!.customCSSName === 'web') return true;
    return false;
  });
}

/** `show` is a getter because the blocks that follow this one do not exist yet. */
export function showByLook(component: object, block: AngularView, platform: string): void {
  const isLook = platform === LOOK || (platform === 'APPLE' && IS_IOS_LOOK);
  Object.defineProperty(component, 'show', { get: () => isLook && !isBesideWebBlock(block) });
}

/** Whether to pass over an attribute, because the view has a `web:` one of that name. */
export function yieldsToWeb(view: object, name: string, namespace?: string): boolean {
  if (namespace !== 'web') return setForWeb.get(view)?.has(name) ?? false;
  setForWeb.set(view, (setForWeb.get(view) ?? new Set<string>()).add(name));
  return false;
}

export function viewClassOf(name: string, registered: unknown): unknown {
  const key = registered ?? name;
  if (!viewClasses.has(key)) viewClasses.set(key, elementClass({ [name]: registered }, name));
  return viewClasses.get(key);
}
