// The page. Its address always holds the program, so a reload or the Back button loses no edit.
//
// Two engines serve it. One checks the text after each pause in typing, and
// stays warm. The other runs the program, and is thrown away after each run.

import { Editor } from "./editor.ts";
import { Engine } from "./engine.ts";
import { decode, encode } from "./link.ts";
import { Output } from "./output.ts";
import type { Example, Outcome, Program } from "./protocol.ts";
import { marksOf } from "./report.ts";

/** Filled in by the build. The first is shown to a newcomer. */
declare const EXAMPLES: [Example, ...Example[]];

const examples = EXAMPLES;
const typingPauseMilliseconds = 500;
const endings: Record<Outcome["end"], string> = {
  checked: "Ready",
  finished: "Finished",
  rejected: "Does not compile",
  failed: "Runtime error",
  flooded: "Stopped: too much output",
  stopped: "Stopped",
  crashed: "The engine failed",
};

const element = <T extends HTMLElement>(id: string) => document.getElementById(id) as T;
const menu = element<HTMLSelectElement>("examples");
const input = element<HTMLTextAreaElement>("input");
const editor = new Editor(element("editor"), element("files"), edited);
const output = new Output(element("output"), element("drawing"), element("text"), element("reports"), editor);
const checker = new Engine();
let runner: Engine | undefined;
let main = "";
let pause: number | undefined;
/** Counts edits and runs. Marks are shown only if they come from the latest. */
let revision = 0;

const program = (): Program => ({ main, files: editor.files(), input: input.value });

function say(text: string, tone: Outcome["end"] | "running" = "checked"): void {
  element("status").textContent = text;
  element("status").className = tone;
}

function setRunner(engine: Engine | undefined): void {
  runner?.stop();
  runner = engine;
  // A button that is really disabled would drop the keyboard's focus.
  element("stop").setAttribute("aria-disabled", String(!engine));
}

async function run(): Promise<void> {
  const engine = new Engine();
  const asked = ++revision;
  setRunner(engine);
  output.clear();
  editor.mark([]);
  say("Running", "running");
  const { end, status, reports = [], drawing } = await engine.ask({ ...program(), run: true }, (text) => output.write(text));
  if (runner !== engine) return;
  setRunner(undefined);
  output.finish(reports);
  if (drawing) output.showDrawing(drawing, end === "finished");
  say(status ? `Finished with status ${status}` : endings[end], end);
  if (asked !== revision) return;
  const marks = reports.flatMap(marksOf);
  editor.mark(marks);
  const error = marks.find(({ severity, file }) => severity === "error" && editor.has(file));
  if (error) editor.reveal(error);
}

async function check(asked: number): Promise<void> {
  const { end, reports = [] } = await checker.ask({ ...program(), run: false });
  if (asked === revision && end !== "stopped") editor.mark(reports.flatMap(marksOf));
}

function edited(): void {
  const asked = ++revision;
  menu.value = "";
  clearTimeout(pause);
  pause = window.setTimeout(() => {
    void save();
    void check(asked);
  }, typingPauseMilliseconds);
}

/** Puts the program in the address, and reports whether it fits. */
async function save(): Promise<boolean> {
  try {
    history.replaceState(null, "", `#program=${await encode(program())}`);
    return true;
  } catch (error) {
    say((error as Error).message, "failed");
    return false;
  }
}

async function share(): Promise<void> {
  if (!(await save())) return;
  try {
    await navigator.clipboard.writeText(location.href);
    say("Link copied");
  } catch {
    say("Copy the link from the address bar");
  }
}

async function chooseExample(name: string): Promise<void> {
  clearTimeout(pause);
  if (pause !== undefined) await save();
  location.hash = `example=${name}`;
}

/** Shows what the address holds. It runs nothing, since a link may come from anyone. */
async function openAddress(): Promise<void> {
  clearTimeout(pause);
  pause = undefined;
  const fragment = new URLSearchParams(location.hash.slice(1));
  const encoded = fragment.get("program");
  const example = fragment.size === 0 ? examples[0] : examples.find(({ name }) => name === fragment.get("example"));
  const found = encoded === null ? example?.program : await decode(encoded);
  load(found ?? examples[0].program);
  menu.value = example?.name ?? "";
  if (found) say("Ready");
  else say("The link is damaged or incomplete", "failed");
  await check(++revision);
}

function load(opened: Program): void {
  setRunner(undefined);
  output.clear();
  main = opened.main;
  editor.load(opened.files, main);
  input.value = opened.input;
  if (opened.input) element<HTMLDetailsElement>("input-pane").open = true;
}

function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || (event.key !== "Enter" && event.key !== ".")) return;
  event.preventDefault();
  element(event.key === "Enter" ? "run" : "stop").click();
}

menu.append(...examples.map(({ name, title }) => new Option(title, name)));
menu.addEventListener("change", () => void chooseExample(menu.value));
input.addEventListener("input", edited);
element("run").addEventListener("click", run);
element("stop").addEventListener("click", () => runner?.stop());
element("share").addEventListener("click", share);
element<HTMLDetailsElement>("input-pane").open = matchMedia("(min-width: 801px)").matches;
addEventListener("keydown", onShortcut);
addEventListener("hashchange", openAddress);
void openAddress();
