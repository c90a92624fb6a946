/** The web implementation of @nstudio/nativescript-snackbar. */
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { named } from '../../_shared/enums.ts';
import { showSnackbar, type SnackOptions } from '../../_shared/toast/snackbar.ts';
import type { Toast } from '../../_shared/toast/toast.ts';

function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1).toLowerCase();
}

export const DismissReasons = named('SWIPE ACTION TIMEOUT MANUAL CONSECUTIVE UNKNOWN', capitalized);

type Options = SnackOptions & { snackText: string };

export class SnackBar {
  private shown?: Toast;

  simple(
    snackText: string,
    textColor?: string,
    backgroundColor?: string,
    maxLines?: number,
    isRTL?: boolean,
  ): Promise<object> {
    return this.show({ snackText, textColor, backgroundColor, maxLines, isRTL });
  }

  action(options: Options): Promise<object> {
    return this.show({ ...options, actionText: options.actionText || (IS_IOS_LOOK ? '' : 'Close') });
  }

  async dismiss(): Promise<object> {
    if (!this.shown) return { action: 'None', message: 'No actionbar to dismiss' };
    this.shown.end();
    return { action: 'Dismiss', reason: DismissReasons.MANUAL };
  }

  private async show(options: Options): Promise<object> {
    if (!options.snackText) return Promise.reject('Snack text is required.');
    this.shown = showSnackbar(options.snackText, options);
    const ending = await this.shown.ended;
    return { command: ending === 'action' ? 'Action' : 'Dismiss', reason: capitalized(ending) };
  }
}
