/** The web implementation of nativescript-qr-generator. What it gives is for `new ImageSource`. */
import { type Picture, pictureOfCanvas } from '../../platform/image-source/picture.ts';
import { type AnyColor, cssColor } from '../_shared/colors.ts';
import { qrModules } from '../_shared/libraries/qr.ts';
import { unhonouredOptions } from '../_shared/unhonoured.ts';

interface Options {
  size?: { width: number; height: number };
  color?: AnyColor;
  backgroundColor?: AnyColor;
}

export class QrGenerator {
  private kept: Options = {};

  /** As in the plugin, a size and colours hold for the codes that follow. */
  generate(text: string, options: Options = {}): Picture {
    unhonouredOptions('QrGenerator', options, 'logo');
    const { size = { width: 200, height: 200 }, color, backgroundColor } = Object.assign(this.kept, options);
    const rows = qrModules(text);
    const canvas = Object.assign(document.createElement('canvas'), {
      width: size.width,
      height: size.height,
    });
    const context = canvas.getContext('2d')!;
    const edge = (index: number, length: number): number => Math.round((index * length) / rows.length);
    for (const [y, row] of rows.entries())
      for (const [x, isDark] of row.entries()) {
        context.fillStyle = isDark ? cssColor(color) || 'black' : cssColor(backgroundColor) || 'white';
        const [left, top] = [edge(x, size.width), edge(y, size.height)];
        context.fillRect(left, top, edge(x + 1, size.width) - left, edge(y + 1, size.height) - top);
      }
    return pictureOfCanvas(canvas, 1);
  }
}
