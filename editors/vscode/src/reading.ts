// How sources are read. Nothing here needs a running editor.

/** Each of these is a setting under "vistula", a flag of the language server and an attribute of a launch. */
const names = ["dialect", "select", "encoding"] as const;

export type Reading = Partial<Record<(typeof names)[number], string>>;

/** The settings that have a value. */
export function readingOf(settings: { get(name: string): unknown }): Reading {
  const reading: Reading = {};
  for (const name of names) {
    const value = settings.get(name);
    if (typeof value === "string" && value.trim()) reading[name] = value.trim();
  }
  return reading;
}

export function flagsOf(reading: Reading): string[] {
  return Object.entries(reading).map(([name, value]) => `--${name}=${value}`);
}
