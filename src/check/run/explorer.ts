/** Explores an app unaided, the screens nearest its start first. */
import type { Action, Survey } from './survey.ts';
import { Frozen, type Visit } from './visit.ts';

const START_LIMIT_MS = 10_000;
/** A screen with nothing to tap may be a splash that goes by itself. */
const SPLASH_LIMIT_MS = 6_000;
/** How many of a group's things may lead nowhere new before the rest are passed over. */
const PATIENCE = { rows: 2, others: 20 };
/** A screen that is built like a known one counts as this much further away. */
const TWIN_PENALTY = 2;
const MAX_BACKS = 4;

export interface Screen {
  title: string;
  /** The labels of what was tapped to get here from the start. */
  taps: string[];
  picture: Buffer;
}

export interface Limits {
  steps: number;
  seconds: number;
}

export interface Guide {
  open(): Promise<Visit>;
  onScreen(screen: Screen): void;
  onFreeze(message: string): void;
}

interface Lead {
  /** Ends with the action that has not been tried. */
  path: Action[];
  distance: number;
}

export class Explorer {
  hasStarted = false;
  steps = 0;
  /** What leads to where the app is now, or is going. */
  path: Action[] = [];
  private visit!: Visit;
  private seen!: Survey;
  private leads: Lead[] = [];
  private readonly known = new Set<string>();
  private readonly misses = new Map<string, number>();

  constructor(private readonly guide: Guide) {}

  /** True if it ran out of things to try before it ran out of steps or time. */
  async explore({ steps, seconds }: Limits): Promise<boolean> {
    await this.surviving(async () => {
      await this.restart();
      this.hasStarted = !this.seen.isBlank;
      await this.note(0);
    });
    const end = Date.now() + seconds * 1000;
    while (this.hasStarted && this.steps < steps && Date.now() < end) {
      const lead = this.nextLead();
      if (!lead) break;
      if (!(await this.surviving(() => this.follow(lead)))) await this.surviving(() => this.restart());
    }
    await this.visit.close();
    return this.leads.length === 0;
  }

  private async surviving(work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof Frozen)) throw error;
      this.guide.onFreeze(error.message);
      return false;
    }
  }

  private async restart(): Promise<void> {
    await this.visit?.close();
    this.path = [];
    this.visit = await this.guide.open();
    this.seen = await this.visit.lookUntil(({ isBlank, hasFailed }) => !isBlank || hasFailed, START_LIMIT_MS);
    if (this.seen.actions.length === 0 && !this.seen.isBlank)
      this.seen = await this.visit.lookUntil(({ actions }) => actions.length > 0, SPLASH_LIMIT_MS);
  }

  private shows({ key }: Action): boolean {
    return this.seen.actions.some((action) => action.key === key);
  }

  private nextLead(): Lead | undefined {
    const missesOf = ({ path }: Lead): number => this.misses.get(path.at(-1)!.group) ?? 0;
    this.leads = this.leads.filter(
      (lead) => missesOf(lead) < PATIENCE[lead.path.at(-1)!.isRow ? 'rows' : 'others'],
    );
    const cost = (lead: Lead): number =>
      lead.distance + missesOf(lead) / 2 - (this.shows(lead.path.at(-1)!) ? 0.25 : 0);
    const best = this.leads.toSorted((a, b) => cost(a) - cost(b))[0];
    this.leads = this.leads.filter((lead) => lead !== best);
    return best;
  }

  /** Goes back until a step of the path shows, or starts afresh, and gives the last such step. */
  private async rejoin(path: Action[]): Promise<number> {
    const lastShown = (): number => path.findLastIndex((action) => this.shows(action));
    for (let backs = 0; lastShown() < 0 && backs < MAX_BACKS && (await this.visit.goBack()); backs++)
      this.seen = await this.visit.look();
    if (lastShown() < 0) await this.restart();
    return lastShown();
  }

  /** False if the app has taken another way. */
  private async walk(path: Action[], from: number): Promise<boolean> {
    for (let index = from; index < path.length; index++) {
      this.path = path.slice(0, index + 1);
      if (index < 0 || !this.shows(path[index])) return false;
      const isTapped = await this.visit.tap(path[index].key);
      this.seen = await this.visit.look();
      if (!isTapped) return false;
    }
    return true;
  }

  private async follow({ path, distance }: Lead): Promise<void> {
    const { group } = path.at(-1)!;
    this.steps++;
    let hasArrived = await this.walk(path, await this.rejoin(path));
    // Something has come over it since, such as an alert.
    if (!hasArrived && !this.shows(path.at(-1)!)) hasArrived = await this.walk(path, await this.rejoin(path));
    // Or an earlier tap has changed the app's state.
    if (!hasArrived && !this.shows(path.at(-1)!)) {
      await this.restart();
      hasArrived = await this.walk(path, 0);
    }
    const isNew = hasArrived && (await this.note(distance + 1));
    this.misses.set(group, isNew ? 0 : (this.misses.get(group) ?? 0) + 1);
  }

  /** Records the screen and what it offers. True if no screen so far was built like it. */
  private async note(distance: number): Promise<boolean> {
    const { structure, identity, title, actions } = this.seen;
    const isFirst = (key: string): boolean => !this.known.has(key) && !!this.known.add(key);
    const isNew = isFirst(structure);
    if (isFirst(`screen ${identity}`)) {
      const taps = this.path.map(({ label }) => label);
      this.guide.onScreen({ title, taps, picture: await this.visit.picture() });
    }
    for (const action of actions.filter(({ key }) => isFirst(key)))
      this.leads.push({ path: [...this.path, action], distance: distance + (isNew ? 0 : TWIN_PENALTY) });
    return isNew;
  }
}
