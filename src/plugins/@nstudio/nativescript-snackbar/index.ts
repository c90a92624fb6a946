/** The web implementation of @nstudio/nativescript-snackbar. */
import { named } from '../../_shared/enums.ts';
import { showSnackbar, type SnackOptions } from '../../_shared/toast/snackbar.ts';
import type { Toast } from '../../_shared/toast/toast.ts';

function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1).toLowerCase();
}

export const DismissReasons = named('SWIPE ACTION TIMEOUT MANUAL CONSECUTIVE', capitalized);

export class SnackBar {
  private shown?: Toast;

  simple(
    snackText: string,
    textColor?: string,
    backgroundColor?: string,
    maxLines?: number,
    isRTL?: boolean,
  ): Promise<object> {
    return this.action({ snackText, textColor, backgroundColor, maxLines, isRTL });
  }

  async action(options: SnackOptions & { snackText: string }): Promise<object> {
    if (!options.snackText) throw new Error('Snack text is required.');
    this.shown = showSnackbar(options.snackText, options);
    const ending = await this.shown.ended;
    return { command: ending === 'action' ? 'Action' : 'Dismiss', reason: capitalized(ending) };
  }

  async dismiss(): Promise<object> {
    this.shown?.end();
    return { action: 'Dismiss', reason: DismissReasons.MANUAL };
  }
}
