/** Gives Angular's templates what markup has: blocks by the look, and `<web>` blocks that win over those. */
import { IS_IOS_LOOK, LOOK } from '../../platform/look/look.ts';

/** What Angular's renderer adds to a view. */
interface AngularView {
  /** The tag, if it is not that of a registered element. */
  customCSSName?: string;
  previousSibling?: AngularView;
  nextSibling?: AngularView;
}

const BLOCK = /^(web|android|ios|apple|visionos)$/;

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
