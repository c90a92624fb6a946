/** Keeps the platform blocks and attributes of the look, unless there are `web` ones to take their place. */
import { type ParserEvent, ParserEventType } from '@nativescript/core/xml';
import { IS_IOS_LOOK, LOOK } from '../../look/look.ts';

type Attributes = Record<string, string>;

interface Consumer {
  parse(event: ParserEvent): void;
}

interface Block {
  platform: string;
  events: ParserEvent[];
}

/** As for markup files. Views are built and laid out by recursion. */
const MAX_DEPTH = 200;
const PLATFORM = /^(web|android|ios|apple|visionos)$/i;

function isLook(platform: string): boolean {
  return platform === LOOK || (platform === 'apple' && IS_IOS_LOOK);
}

function chooseAttributes(attributes: Attributes): Attributes {
  const chosen: Attributes = {};
  const forLook: Attributes = {};
  const forWeb: Attributes = {};
  for (const [attribute, value] of Object.entries(attributes)) {
    const [, prefix = '', name = ''] = /^(\w+)\s*:\s*(.+)/.exec(attribute) ?? [];
    const platform = prefix.toLowerCase();
    if (!PLATFORM.test(platform)) chosen[attribute] = value;
    else if (platform === 'web') forWeb[name] = value;
    else if (isLook(platform)) forLook[name] = value;
  }
  return Object.assign(chosen, forLook, forWeb);
}

/** A stage in the pipeline of core's builder. Blocks that stand side by side are alternatives. */
export class LookFilter {
  private next!: Consumer;
  private blocks: Block[] = [];
  private open?: Block;
  private depth = 0;
  /** With the elements of platform blocks. */
  private passedDepth = 0;

  pipe<Next extends Consumer>(next: Next): Next {
    return (this.next = next);
  }

  parse(event: ParserEvent): void {
    const isStart = event.eventType === ParserEventType.StartElement;
    if (!isStart && event.eventType !== ParserEventType.EndElement) return;

    if (PLATFORM.test(event.elementName!)) {
      if (isStart) this.openBlock(event.elementName!.toLowerCase());
      else this.closeBlock();
    } else if (this.open) {
      this.open.events.push(event);
    } else {
      this.releaseBlocks();
      this.depth += isStart ? 1 : -1;
      this.pass(event);
    }
  }

  private openBlock(platform: string): void {
    if (this.open)
      throw new Error(`<${platform}> is inside <${this.open.platform}>. Put platform blocks side by side.`);
    this.blocks.push((this.open = { platform, events: [] }));
  }

  private closeBlock(): void {
    this.open = undefined;
    // At the top of a file nothing may follow, and a later root takes the place of an earlier one.
    if (this.depth === 0) this.releaseBlocks();
  }

  private releaseBlocks(): void {
    if (this.blocks.length === 0) return;
    const { blocks } = this;
    const hasWeb = blocks.some(({ platform }) => platform === 'web');
    this.blocks = this.depth === 0 && hasWeb ? [{ platform: 'web', events: [] }] : [];
    for (const { platform, events } of blocks) {
      if (hasWeb ? platform === 'web' : isLook(platform)) for (const event of events) this.pass(event);
    }
  }

  private pass(event: ParserEvent): void {
    this.passedDepth += event.eventType === ParserEventType.StartElement ? 1 : -1;
    if (this.passedDepth > MAX_DEPTH)
      throw new Error(`Elements are nested more than ${MAX_DEPTH} deep. Flatten the layout.`);
    const attributes = event.attributes as Attributes | undefined;
    if (attributes && Object.keys(attributes).some((name) => name.includes(':'))) {
      Object.defineProperty(event, 'attributes', { value: chooseAttributes(attributes) });
    }
    this.next.parse(event);
  }
}
