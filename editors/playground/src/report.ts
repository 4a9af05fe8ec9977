// Finds the places in a report, which is text in the form that the vistula command prints.

export interface Place {
  file: string;
  line: number;
  /** Counts characters from 1. */
  column: number;
}

export type Severity = "error" | "warning" | "note";

/** A line of a report. One that begins with a place and a severity is a heading. */
export interface Line {
  text: string;
  /** The place that the line names, and where in the text it does so. */
  link?: { place: Place; from: number; to: number };
  heading?: { severity: Severity; message: string };
}

export interface Mark extends Place {
  severity: Severity;
  message: string;
  /** How many characters the report underlines, if it does. */
  length?: number;
}

const headingPattern = /^(?:(\S.*?):(\d+):(\d+): |\S+: )??(error|warning|note)(?:\[[\w-]+\])?: (.*)$/;
const framePattern = /^( {4}[^\s\d].* {2})(\S+):(\d+)$/;
const underlinePattern = /^ +\| +(\^+)$/;

function readLine(text: string): Line {
  const [, file, line, column, severity, message = ""] = headingPattern.exec(text) ?? [];
  if (severity) {
    const heading = { severity: severity as Severity, message };
    if (!file) return { text, heading };
    const place = { file, line: Number(line), column: Number(column) };
    return { text, heading, link: { place, from: 0, to: `${file}:${line}:${column}`.length } };
  }
  const [, instance, frameFile, frameLine] = framePattern.exec(text) ?? [];
  if (!instance || !frameFile) return { text };
  return { text, link: { place: { file: frameFile, line: Number(frameLine), column: 1 }, from: instance.length, to: text.length } };
}

export const linesOf = (report: string): Line[] => report.trimEnd().split("\n").map(readLine);

/** Marks the place of the error, with all its notes as the message, and then the place of each note. */
export function marksOf(report: string): Mark[] {
  const lines = linesOf(report);
  const notes = lines.slice(1).filter(({ heading }) => heading);
  return lines.flatMap(({ link, heading }, index) => {
    if (!link || !heading) return [];
    const message = [heading.message, ...(index === 0 ? notes.map(({ text }) => text) : [])].join("\n");
    const length = underlinePattern.exec(lines[index + 2]?.text ?? "")?.[1]?.length;
    return [{ ...link.place, severity: heading.severity, message, length }];
  });
}
