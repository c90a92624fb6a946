/** `application`, as it was until core 6. */
import { Application, Frame, type NavigationEntry } from '@nativescript/core';

/** Old apps set these on the module before they start. */
interface Settings {
  mainModule?: string;
  mainEntry?: NavigationEntry;
  cssFile?: string;
  resources?: object;
}

export const resources: object = {};

/** Unlike `run`, it puts the first page in a Frame. */
export function start(this: Settings | undefined, entry?: string | NavigationEntry): void {
  const first = entry ?? this?.mainEntry ?? this?.mainModule;
  if (!first)
    throw new Error(
      "application.start has no page to show. Give it one: start({ moduleName: 'main-page' }).",
    );
  if (this?.cssFile) Application.setCssFileName(this.cssFile);
  Application.setResources(Object.assign(this?.resources ?? resources, Application.getResources()));
  Application.run({
    create() {
      const frame = new Frame();
      frame.navigate(first as NavigationEntry);
      return frame;
    },
  });
}
