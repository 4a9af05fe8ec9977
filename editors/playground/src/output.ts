// The output pane. Whatever a program writes or a report quotes goes in as text nodes, never as markup.

import type { Editor } from "./editor.ts";
import { type Line, linesOf } from "./report.ts";

export class Output {
  /** Text waits here for the next frame, since laying out each line by itself is slow. */
  private waiting = "";

  constructor(
    private readonly pane: HTMLElement,
    private readonly drawing: HTMLElement,
    private readonly text: HTMLElement,
    private readonly reports: HTMLElement,
    private readonly editor: Editor,
  ) {}

  clear(): void {
    this.waiting = "";
    for (const { href } of this.drawing.querySelectorAll("a")) URL.revokeObjectURL(href);
    this.drawing.replaceChildren();
    this.text.replaceChildren();
    this.reports.replaceChildren();
  }

  write(text: string): void {
    if (!this.waiting) requestAnimationFrame(() => this.flush());
    this.waiting += text;
  }

  /** Shows the reports after all the output. */
  finish(reports: string[]): void {
    this.flush();
    this.reports.replaceChildren(...reports.map((report) => this.render(report)));
    if (reports.length > 0) this.pane.scrollTop = this.reports.offsetTop - this.pane.clientHeight / 4;
  }

  /** Shows a drawing's page above the output, in a frame that cannot reach the playground. */
  showDrawing(page: string, reveal: boolean): void {
    const frame = document.createElement("iframe");
    frame.title = "Drawing";
    frame.sandbox.add("allow-scripts");
    frame.srcdoc = page;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([page], { type: "text/html" }));
    link.download = "drawing.html";
    link.textContent = "Save the drawing as a page";
    this.drawing.replaceChildren(frame, link);
    this.pane.scrollTop = reveal ? 0 : this.reports.offsetTop - this.pane.clientHeight / 4;
  }

  private flush(): void {
    if (!this.waiting) return;
    const { scrollHeight, scrollTop, clientHeight } = this.pane;
    const following = scrollHeight - scrollTop - clientHeight < 24;
    this.text.append(this.waiting);
    this.waiting = "";
    if (following) this.pane.scrollTop = this.pane.scrollHeight;
  }

  private render(report: string): HTMLElement {
    const lines = linesOf(report);
    const element = document.createElement("div");
    element.className = `report ${lines[0]?.heading?.severity ?? "error"}`;
    element.append(...lines.map((line) => this.renderLine(line)));
    return element;
  }

  private renderLine({ text, link, heading }: Line): HTMLElement {
    const element = document.createElement("div");
    if (heading) element.className = `heading ${heading.severity}`;
    if (!link || !this.editor.has(link.place.file)) {
      element.append(text);
      return element;
    }
    const button = document.createElement("button");
    button.append(text.slice(link.from, link.to));
    button.addEventListener("click", () => this.editor.goTo(link.place));
    element.append(text.slice(0, link.from), button, text.slice(link.to));
    return element;
  }
}
