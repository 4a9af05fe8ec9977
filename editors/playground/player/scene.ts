// A film and its state at any time. The other half of the format is runtime/internal/drawing/film.go.

enum Step { Wait, Window, Background, Add, Set, Glide, Hide, Raise }
export enum Kind { Line = 1, Rectangle, Ellipse, FilledRectangle, FilledEllipse, Label }

/** Its kind, then its operands. */
export type Event = [Step, ...(number | string)[]];

export interface Film {
  /** Whether the program drew more than was recorded. */
  cut: boolean;
  events: Event[];
}

const blank = { window: 0, kind: 0 as Kind, color: 0, style: 0, x: 0, y: 0, width: 0, height: 0, arcWidth: 0, arcHeight: 0, size: 0, text: "" };
const fields = Object.keys(blank);
export type Look = typeof blank;

export interface Window {
  title: string;
  width: number;
  height: number;
  background: number;
  /** The topmost is last. */
  shown: Set<Look>;
}

/** A film with less time in it than this was drawn without pauses, so each of its changes is given a moment. */
const stillMilliseconds = 100;
const longestMoment = 20;
const longestBuildUp = 10_000;

function periodOf(event: Event): number {
  return event[0] === Step.Wait || event[0] === Step.Glide ? Number(event.at(-1)) : 0;
}

function change(look: Look, pairs: (number | string)[]): Look {
  const values: Record<string, number | string> = look;
  for (let i = 0; i < pairs.length; i += 2) values[fields[Number(pairs[i])]!] = pairs[i + 1]!;
  return look;
}

export class Scene {
  /** In milliseconds. */
  readonly duration: number;
  /** All of them, also before they are opened. */
  readonly windows: Window[];
  /** The time at which each event is complete. */
  private readonly ends: Float64Array;
  private elements: Look[] = [];
  private lastAdded = { ...blank };
  private done = 0;
  /** Where the element of the glide under way began. */
  private origin: { x: number; y: number } | undefined;

  constructor(private readonly events: Event[]) {
    const still = events.reduce((sum, event) => sum + periodOf(event), 0) < stillMilliseconds;
    const moment = still ? Math.min(longestMoment, longestBuildUp / events.length) : 0;
    let time = 0;
    this.ends = Float64Array.from(events, (event) => (time += moment + periodOf(event)));
    this.duration = time;
    this.windows = events
      .filter(([step]) => step === Step.Window)
      .map(([, width, height, title]) => ({ title: String(title), width: Number(width), height: Number(height), background: 0, shown: new Set() }));
    this.rewind();
  }

  /** Brings the windows to a time, and reports whether they may look different. */
  seek(time: number): boolean {
    const before = this.done;
    const back = this.done > 0 && time < this.ends[this.done - 1]!;
    if (back) this.rewind();
    for (; this.done < this.events.length && this.ends[this.done]! <= time; this.done++) this.apply(this.events[this.done]!, 1);
    const next = this.events[this.done];
    if (next?.[0] === Step.Glide) this.apply(next, Math.max(0, 1 - (this.ends[this.done]! - time) / (periodOf(next) || 1)));
    return back || this.done !== before || this.origin !== undefined;
  }

  private rewind(): void {
    this.elements = [];
    this.lastAdded = { ...blank };
    this.done = 0;
    this.origin = undefined;
    for (const window of this.windows) {
      window.background = 0xffffff;
      window.shown.clear();
    }
  }

  /** Carries out an event or, if it is a glide, a part of it. */
  private apply([step, ...operands]: Event, part: number): void {
    const [subject = 0, a = 0, b = 0] = operands as number[];
    const element = this.elements[subject]!;
    const shownWith = ({ window }: Look) => this.windows[window]!.shown;
    switch (step) {
      case Step.Background:
        this.windows[subject]!.background = a;
        break;
      case Step.Add: {
        const added = { ...change(this.lastAdded, operands) };
        this.elements.push(added);
        shownWith(added).add(added);
        break;
      }
      case Step.Set:
        change(element, operands.slice(1));
        break;
      case Step.Glide: {
        const { x, y } = (this.origin ??= { x: element.x, y: element.y });
        element.x = x * (1 - part) + a * part;
        element.y = y * (1 - part) + b * part;
        if (part === 1) this.origin = undefined;
        break;
      }
      case Step.Hide:
      case Step.Raise:
        shownWith(element).delete(element);
        if (step === Step.Raise) shownWith(element).add(element);
    }
  }
}
