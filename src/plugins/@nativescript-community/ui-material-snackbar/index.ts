/** The web implementation of @nativescript-community/ui-material-snackbar. */
import { lowerCased } from '../../_shared/enums.ts';
import { showSnackbar, type SnackOptions } from '../../_shared/toast/snackbar.ts';
import type { Toast } from '../../_shared/toast/toast.ts';

export const DismissReasons = lowerCased('SWIPE ACTION TIMEOUT MANUAL CONSECUTIVE UNKNOWN');
export const SnackBarAction = lowerCased('ACTION NONE DISMISS');

type Options = SnackOptions & { message: string };
type Result = Promise<object>;

export class SnackBar {
  private shown?: Toast;

  constructor(private readonly options?: Options) {}

  simple(
    message: string,
    textColor?: string,
    backgroundColor?: string,
    maxLines?: number,
    isRTL?: boolean,
  ): Result {
    return this.showSnack({ message, textColor, backgroundColor, maxLines, isRTL });
  }

  action(options: Options): Result {
    return this.showSnack(options);
  }

  show(): Result {
    return this.showSnack(this.options!);
  }

  async showSnack(options: Options): Result {
    this.shown = showSnackbar(options.message, options);
    const reason = await this.shown.ended;
    const action = reason === 'action' ? SnackBarAction.ACTION : SnackBarAction.DISMISS;
    // Android names it `command`.
    return { action, command: action, reason };
  }

  async dismiss(): Result {
    if (!this.shown) return { action: SnackBarAction.NONE, message: 'No actionbar to dismiss' };
    this.shown.end();
    this.shown = undefined;
    return { action: SnackBarAction.DISMISS, reason: DismissReasons.MANUAL };
  }
}

export function showSnack(options: Options): Result {
  return new SnackBar().showSnack(options);
}
