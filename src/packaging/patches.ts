/** Every change that nsweb makes to core's shared files. */

export interface Patch {
  /** A path inside core, or a pattern for several. */
  file: string | RegExp;
  why: string;
  find: string | RegExp;
  replace: string;
  /** Names that the replacement needs, by the module under `platform/` that exports them. */
  imports?: Record<string, string>;
}

export const PATCHES: Patch[] = [
  {
    file: /\.js$/,
    why: 'Layout runs in JavaScript, as on iOS, so the same properties must invalidate it.',
    find: /affectsLayout: (__APPLE__|global\.isIOS)/g,
    replace: 'affectsLayout: true',
  },
  {
    file: 'ui/styling/style-properties.js',
    why: 'Width and height must invalidate layout.',
    find: /if \(__APPLE__\) \{(?=\s+const view)/g,
    replace: '{',
  },
  {
    file: 'ui/content-view/index.js',
    why: 'New content must invalidate layout.',
    find: '__APPLE__ && oldView',
    replace: 'oldView',
  },
  {
    file: 'ui/core/view-base/index.js',
    why: 'Apps take `view.ios` as proof that UIKit is there.',
    find: 'this._iosView = nativeView;',
    replace: '',
  },
  {
    file: 'ui/layouts/stack-layout/index.ios.js',
    why: 'The one UIKit reference in the six layouts.',
    find: '(child.ios instanceof UITableView || child.ios instanceof UIScrollView)',
    replace: 'child._isScroller',
  },
  {
    file: 'globals/index.js',
    why: 'A browser has everything that these polyfills provide.',
    find: /^import (\* as \w+ from '\.\.\/.*|'\.\/polyfills\/polyfill-xhr';)$|^if \(!global\.NativeScriptHasPolyfilled\) \{[^]*?^\}/gm,
    replace: '',
  },
  {
    file: 'ui/core/bindable/bindable-expressions.js',
    why: 'A parser of expressions alone saves the download of one for all of JavaScript.',
    find: /import \{ parse \} from 'acorn';([^]*?)const program = parse\([^]*?(?=expressionsCache\[expressionText\] =)/,
    replace: '$1expression = parseBinding(expressionText);\n',
    imports: { parseBinding: '../engine/expression/parse' },
  },
  {
    file: 'ui/core/properties/index.js',
    why: "Arithmetic alone saves the download of all of CSS's mathematics.",
    find: "import { calc } from '@csstools/css-calc';",
    replace: '',
    imports: { calc: '../engine/calc' },
  },
  {
    file: /\.js$/,
    why: "Nothing reads the design-time types of core's decorated members.",
    find: /^ *__metadata\("design:.*\n/gm,
    replace: '',
  },
  {
    file: 'color/color-utils.js',
    why: 'The browser can mix colours, which saves the download of a library that does.',
    find: /^(?:import .*'@csstools.*\n)+([^]*?function argbFromColorMix\(value\) \{)[^]*?^\}/m,
    replace: '$1 const mixed = mixColors(value); return mixed ? argbFromRgbOrRgba(mixed) : -1; }',
    imports: { mixColors: 'color/mix' },
  },
  {
    file: 'ui/styling/style-scope.js',
    why: "Stylesheets arrive parsed. For CSS in strings, a small parser saves the download of core's three.",
    find: /^import \{ (cssTreeParse|CSS3Parser|CSSNativeScript|parse as parseCss) \}.*/gm,
    replace: '',
    imports: { parseCss: '../engine/css-parser' },
  },
  {
    file: 'ui/styling/css-selector.js',
    why: 'A window can be resized, so the answers to media queries must be watched.',
    find: "import { checkIfMediaQueryMatches } from '../../media-query-list';",
    replace: '',
    imports: { 'matchesStyleQuery as checkIfMediaQueryMatches': 'native-window/media-queries' },
  },
  {
    file: 'module-name-resolver/index.js',
    why: 'A folder in the wrong letter case is found, as it is where the app was written.',
    find: 'path = stripQualifiers(path);',
    replace: 'path = respellFolder(stripQualifiers(path), this.moduleListProvider());',
    imports: { respellFolder: 'ui/builder/folder-case' },
  },
  {
    file: 'ui/builder/component-builder/index.js',
    why: 'An app written for core 2 has its attributes read as that core read them.',
    find: 'instance[propertyName] = propertyValue;',
    replace: 'assignAttribute(instance, propertyName, propertyValue);',
    imports: { assignAttribute: 'ui/builder/attribute' },
  },
  {
    file: 'ui/styling/style-scope.js',
    why: 'Only an app that uses the file system should download all of it.',
    find: "import { File, knownFolders, path } from '../../file-system';",
    replace: '',
    imports: { 'File, knownFolders, path': 'file-system/stylesheets' },
  },
  {
    file: 'globals/index.js',
    why: "The bundler gives each module those of TypeScript's helpers that it uses.",
    find: /^import tslib from 'tslib';|^for \(const fnName of [^]*?^\}/gm,
    replace: '',
  },
  {
    file: 'ui/core/properties/index.js',
    why: 'Reading a property is the hottest path of layout, and `in` walks the long chain of prototypes each time.',
    find: /\(?key in this \? this\[key\] : defaultValue\)?;/g,
    replace: 'readProperty(this, key, defaultValue);',
    imports: { readProperty: 'ui/core/properties/hot-paths' },
  },
  {
    file: 'ui/styling/style-scope.js',
    why: "A key's name need not be joined anew for each declaration of each view.",
    find: /`css:\$\{property\}`/g,
    replace: 'cssKey(property)',
    imports: { cssKey: 'ui/core/properties/hot-paths' },
  },
  {
    file: 'ui/core/bindable/index.js',
    why: 'The same, for each attribute.',
    find: '`${eventOrGestureName}Event`',
    replace: 'eventKey(eventOrGestureName)',
    imports: { eventKey: 'ui/core/properties/hot-paths' },
  },
  {
    file: 'ui/core/view-base/index.js',
    why: "A view's style reads its reference to the view at every change, and a browser collects such a circle anyway.",
    find: /(?<=new (CssState|Style)\()new WeakRef/g,
    replace: 'new OwnerRef',
    imports: { OwnerRef: 'ui/core/properties/hot-paths' },
  },
  {
    file: 'ui/styling/style/index.js',
    why: 'A style must know that reference for one.',
    find: "ownerView.constructor.toString().indexOf('[native code]') !== -1 || ownerView.toString() == '[object WeakRef]'",
    replace: "'deref' in ownerView",
  },
  {
    file: 'ui/index.js',
    why: 'An index with no code of its own leaves unused widgets out of a build. The start script sets these globals.',
    find: /^(import \* as uiDialogs|global\.\w+ = uiDialogs).*/gm,
    replace: '',
  },
  {
    file: 'ui/core/view-base/index.js',
    why: 'Only a debugger asks for the mirror of the views, so a site need not download it.',
    find: 'this.domNode = new DOMNode(this);',
    replace: 'if (__DEV__) this.domNode = new DOMNode(this);',
  },
  {
    file: 'utils/common.js',
    why: 'Only an app that calls `isEmoji` should download its pattern.',
    find: 'const emojiRegex = (',
    replace: 'const emojiRegex = /* @__PURE__ */ (',
  },
  {
    file: 'utils/debug-source.js',
    why: 'Source locations are module names already; finding the app folder needs a native application.',
    find: 'applicationRootPath = getCurrentAppPath();',
    replace: "applicationRootPath = '/app/';",
  },
  {
    file: 'ui/builder/index.js',
    why: 'The look, not `Device.os`, chooses platform blocks and attributes.',
    find: 'new xml2ui.PlatformFilter()',
    replace: 'new LookFilter()',
    imports: { LookFilter: 'ui/builder/look-filter' },
  },
  {
    file: 'ui/builder/index.js',
    why: 'An error in markup is one message with its file and line, not one for each enclosing file.',
    find: 'xml2ui.SourceErrorFormat(xmlModule)',
    replace: 'locateErrorsIn(xmlModule)',
    imports: { locateErrorsIn: 'ui/builder/errors' },
  },
  {
    file: 'ui/builder/index.js',
    why: 'A missing page is named, with its remedy.',
    find: /new Error\('Failed to load component from module: ' \+ moduleName\)/g,
    replace: 'missingPage(moduleName)',
    imports: { missingPage: 'ui/builder/errors' },
  },
  {
    file: 'ui/builder/index.js',
    why: 'A component that includes itself is named, where it would overflow the stack.',
    find: 'parseInternal(text, moduleExports, resolvedXmlModule, moduleName);',
    replace:
      'nested(resolvedXmlModule, () => parseInternal(text, moduleExports, resolvedXmlModule, moduleName));',
    imports: { nested: 'ui/builder/limits' },
  },
  {
    file: 'ui/core/properties/index.js',
    why: 'CSS variables that are made of each other must not freeze the tab.',
    find: 'while (lastValue !== output) {',
    replace:
      "for (let turn = 0; lastValue !== output; turn++) { if (expandsTooFar(cssName, output, turn)) return 'unset';",
    imports: { expandsTooFar: 'ui/builder/limits' },
  },
  {
    file: 'ui/builder/component-builder/index.js',
    why: 'An unknown element keeps its place and its children, and an error in its module is not "not found".',
    find: /const instanceType = instanceModule\[elementName\];([^]*?)throw new debugModule\.ScopeError\(.*/,
    replace:
      'instanceModule ??= {}; const instanceType = elementClass(instanceModule, elementName);$1throw ex;',
    imports: { elementClass: 'ui/builder/element-class' },
  },
  {
    file: 'ui/core/bindable/bindable-expressions.js',
    why: 'A name that the model lacks, such as `location` or `open`, must not find a member of `window`.',
    find: 'context = global;',
    replace: 'context = isBrowserGlobal(key) ? {} : global;',
    imports: { isBrowserGlobal: 'boot/prelude' },
  },
  {
    file: 'ui/animation/keyframe-animation.js',
    why: 'Tests wait for animations to end, so they must know which are turns of an infinite loop.',
    find: '{ ...this.animations[index], target: view }',
    replace: '{ ...this.animations[index], target: view, isEndless: this.iterations === Infinity }',
  },
  {
    file: 'ui/animation/keyframe-animation.js',
    why: 'Tests must wait through `animation-delay` too, and through the pause after the first keyframe.',
    find: /setTimeout(?=\(\(\) => this\.animate\()/g,
    replace: 'afterDelay',
    imports: { afterDelay: 'ui/animation/delay' },
  },
  {
    file: 'ui/slider/slider-common.js',
    why: "The look decides whether a slider's values are whole numbers.",
    find: /__APPLE__(?= \? parseFloat)/g,
    replace: "__NSWEB_LOOK__ === 'ios'",
  },
  {
    file: 'file-system/index.js',
    why: 'Importing the file system must not open its store, which most apps never use.',
    find: 'getFileAccess().getPathSeparator();',
    replace: "'/';",
  },
  {
    file: 'ui/frame/frame-common.js',
    why: 'The look chooses between `transitioniOS` and `transitionAndroid`.',
    find: /__APPLE__( && entry\.transitioniOS[^]*?)__ANDROID__( && entry\.transitionAndroid)/,
    replace: "__NSWEB_LOOK__ === 'ios'$1__NSWEB_LOOK__ === 'android'$2",
  },
];
