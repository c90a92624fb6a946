/** Leaves out the properties that the app's own core did not know, and so passed over on a device. */
import type { Root, Rule } from 'postcss';

export function without(properties: RegExp): (root: Root) => void {
  return (root) =>
    void root.walkDecls(properties, (declaration) => {
      const { source, parent } = declaration;
      const isForWeb =
        /\.web\.\w+$/.test(source?.input.file ?? '') || /\.ns-web\b/.test((parent as Rule).selector);
      if (!isForWeb) declaration.remove();
    });
}
