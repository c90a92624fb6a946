/** Tells a plugin that is plain JavaScript, though the plugin seed made it ship a file for each platform. */
import { globSync } from 'tinyglobby';
import { isFile } from '../../project/paths.ts';
import { readText } from '../../project/read-text.ts';

const NATIVE_SOURCES = ['platforms/**/*.{aar,jar,java,kt,gradle,swift,m}', 'platforms/ios/Podfile'];

function codeIn(file: string): string | undefined {
  return isFile(file) ? readText(file).replace(/^\/\/# sourceMappingURL=.*/m, '') : undefined;
}

/** Whether a package has native sources, or a script that is not the same for Android and iOS. */
export function hasNativeParts(folder: string): boolean {
  const find = (patterns: string[]): string[] =>
    globSync(patterns, { cwd: folder, ignore: ['node_modules'] });
  const differs = (file: string): boolean => {
    const [android, ios] = ['android', 'ios'].map((platform) =>
      codeIn(`${folder}/${file.replace(/\.\w+(?=\.m?js$)/, `.${platform}`)}`),
    );
    return android !== ios;
  };
  return find(NATIVE_SOURCES).length > 0 || find(['**/*.{android,ios}.{js,mjs}']).some(differs);
}
