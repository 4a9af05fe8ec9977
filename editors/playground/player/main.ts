// The script of a drawing's page: its controls, around a scene and the views of its windows.

import { type Film, Scene } from "./scene.ts";
import { View } from "./view.ts";

/** A tab in the background gets no frames, and should go on from where it was. */
const longestFrameMilliseconds = 1000;

const element = <T extends HTMLElement>(id: string) => document.getElementById(id) as T;
const film = JSON.parse(element("film").textContent) as Film;
const scene = new Scene(film.events);
const views = scene.windows.map((window) => new View(window));
const slider = element<HTMLInputElement>("position");
let time = 0;
let request: number | undefined;

function clock(milliseconds: number): string {
  const tenths = Math.round(milliseconds / 100);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}

function show(wanted: number): void {
  // The slider keeps fewer digits than the duration has.
  time = wanted > scene.duration - 0.001 ? scene.duration : Math.max(wanted, 0);
  if (scene.seek(time)) for (const view of views) view.paint();
  slider.value = String(time);
  slider.ariaValueText = element("time").textContent = `${clock(time)} / ${clock(scene.duration)}`;
}

function pause(): void {
  if (request !== undefined) cancelAnimationFrame(request);
  request = undefined;
  element("play").textContent = "Play";
}

function play(): void {
  let last: number | undefined;
  const frame = (now: number) => {
    show(time + Math.min(now - (last ?? now), longestFrameMilliseconds) * Number(element<HTMLSelectElement>("speed").value));
    last = now;
    if (time < scene.duration) request = requestAnimationFrame(frame);
    else pause();
  };
  if (time === scene.duration) show(0);
  element("play").textContent = "Pause";
  request = requestAnimationFrame(frame);
}

const toggle = () => (request === undefined ? play() : pause());

element("windows").replaceChildren(...views.map(({ figure }) => figure));
element("cut").hidden = !film.cut;
slider.max = String(scene.duration);
slider.addEventListener("input", () => {
  pause();
  show(slider.valueAsNumber);
});
element("play").addEventListener("click", toggle);
addEventListener("keydown", (event) => {
  if (event.key !== " " || (event.target !== document.body && event.target !== slider)) return;
  event.preventDefault();
  toggle();
});
if (matchMedia("(prefers-reduced-motion: reduce)").matches) show(scene.duration);
else play();
