/** What the device frame and the app inside it know of each other. They share an origin, and call each other. */

import type { Simulation } from '../engine/simulation.ts';

export interface Surroundings {
  isOffline: boolean;
  /** Without one, the browser's own is used. */
  location?: { latitude: number; longitude: number };
}

/** What a device's own settings would hold. */
export interface SystemSettings extends Surroundings {
  isDark: boolean;
  isRtl: boolean;
  fontScale: number;
  hasBars: boolean;
  /** Whether a keyboard comes up for a field. */
  hasKeyboard: boolean;
}

/** Top, right, bottom and left, in dips. */
export type Sides = [number, number, number, number];

export interface Inspection {
  type: string;
  id?: string;
  classes: string[];
  /** In dips from the corner of the app's screen. */
  box: { x: number; y: number; width: number; height: number };
  margin: Sides;
  padding: Sides;
  /** The file and line of the view's markup, or else of that of the nearest view around it. */
  source?: { place: string; isOwn: boolean };
  /** The types of the views around it, outermost first. */
  path: string[];
}

export interface FramedApp {
  apply(settings: SystemSettings): void;
  inspect(x: number, y: number): Inspection | undefined;
}

export interface FrameHost {
  simulation: Simulation;
  /** Called as the app's page loads, before the app runs. */
  connect(app: FramedApp): void;
  showAbsences(absences: { name: string; message: string }[]): void;
}

/** The element that holds the app. */
export type Screen = HTMLIFrameElement & { nswebHost?: FrameHost };
