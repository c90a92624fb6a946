/** The parts of @vue/compiler-sfc that nsweb uses. The package is the app's, so its typings are not at hand. */
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { Rolldown } from 'vite';

export interface Located {
  loc?: { start: { line: number } };
}

export interface SfcBlock extends Required<Located> {
  content: string;
  attrs: Record<string, string | true>;
  map?: Rolldown.SourceMapInput;
}

export interface Descriptor {
  template: SfcBlock | null;
  script: SfcBlock | null;
  scriptSetup: SfcBlock | null;
  styles: SfcBlock[];
  slotted: boolean;
}

/** An attribute, or a directive with its argument. */
export interface Prop {
  name: string;
  arg?: { content: string; isStatic: boolean };
}

export interface TemplateNode {
  type: number;
  tag?: string;
  tagType?: number;
  props?: Prop[];
  children?: TemplateNode[];
}

export interface CompilerSfc {
  parse(source: string, options: object): { descriptor: Descriptor; errors: (Error & Located)[] };
  compileScript(descriptor: Descriptor, options: object): SfcBlock & { bindings?: object; deps?: string[] };
  compileTemplate(options: object): { code: string; map?: EncodedSourceMap; errors: (Error & Located)[] };
  registerTS?(load: () => unknown): void;
  invalidateTypeCache?(file: string): void;
}
