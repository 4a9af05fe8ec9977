// One window on the page. A program's texts go on the canvas or into text nodes, never into markup.

import { Kind, type Look, type Window } from "./scene.ts";

const fontStyles = ["", "bold", "italic", "italic bold"];
/** The pixels of a canvas that every browser can hold. */
const largestArea = 4096 * 4096;
const mostTextsDescribed = 500;

const cssColor = (rgb: number) => `#${rgb.toString(16).padStart(6, "0")}`;

export class View {
  readonly figure = document.createElement("figure");
  private readonly canvas = document.createElement("canvas");
  private readonly pen = this.canvas.getContext("2d")!;

  constructor(private readonly window: Window) {
    const { title, width, height } = window;
    this.canvas.style.setProperty("--shape", String(width / height));
    this.canvas.style.setProperty("--width", `${width}px`);
    const caption = document.createElement("figcaption");
    const frame = document.createElement("div");
    caption.textContent = title;
    frame.append(this.canvas);
    this.figure.append(caption, frame);
    new ResizeObserver(() => this.resize()).observe(this.canvas);
  }

  /** Gives the canvas one pixel for each of the screen's, so that small texts stay sharp. */
  private resize(): void {
    const { width, height } = this.window;
    const scale = Math.min((this.canvas.clientWidth * devicePixelRatio) / width, Math.sqrt(largestArea / (width * height)));
    this.canvas.width = Math.max(1, Math.round(width * scale));
    this.canvas.height = Math.max(1, Math.round(height * scale));
    this.pen.scale(this.canvas.width / width, this.canvas.height / height);
    this.pen.lineCap = "square";
    this.paint();
  }

  paint(): void {
    const { background, width, height, shown } = this.window;
    const texts: string[] = [];
    let color = background;
    this.pen.fillStyle = this.pen.strokeStyle = cssColor(color);
    this.pen.fillRect(0, 0, width + 1, height + 1);
    for (const look of shown) {
      if (look.color !== color) this.pen.fillStyle = this.pen.strokeStyle = cssColor((color = look.color));
      this.draw(look);
      if (look.text && texts.length < mostTextsDescribed) texts.push(look.text);
    }
    // What is inside a canvas is what a screen reader gets.
    this.canvas.textContent = texts.join("\n");
  }

  private draw({ kind, x, y, width, height, arcWidth, arcHeight, size, style, text }: Look): void {
    const { pen } = this;
    if (kind === Kind.Label) {
      pen.font = `${fontStyles[style]} ${size}px "Times New Roman", Times, serif`;
      if (size > 0) pen.fillText(text, x, y);
      return;
    }
    if (kind !== Kind.Line && (width < 0 || height < 0)) return;
    if (kind === Kind.FilledRectangle && !(arcWidth && arcHeight)) return pen.fillRect(x, y, width, height);
    pen.beginPath();
    if (kind === Kind.Line) {
      pen.moveTo(x, y);
      pen.lineTo(x + width, y + height);
    } else if (kind === Kind.Ellipse || kind === Kind.FilledEllipse) {
      pen.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
    } else {
      pen.roundRect(x, y, width, height, { x: Math.min(Math.abs(arcWidth), width) / 2, y: Math.min(Math.abs(arcHeight), height) / 2 });
    }
    pen.lineWidth = Math.max(size, 0.5);
    if (kind === Kind.FilledRectangle || kind === Kind.FilledEllipse) pen.fill();
    else pen.stroke();
  }
}
