/** Core's hooks into native activities and accessibility. A browser has no activity, and ARIA is set by View. */

export function setupAccessibleView(): void {}

export function androidGetCurrentActivity(): undefined {
  return undefined;
}

export {
  androidGetCurrentActivity as androidGetForegroundActivity,
  androidGetCurrentActivity as androidGetStartActivity,
};
