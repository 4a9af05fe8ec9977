import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { type Event, Scene } from "../player/scene.ts";
import { buildPlayer, playerFile } from "../tools/player.ts";

test("the committed script is built from these sources", () => {
  assert.equal(readFileSync(playerFile, "utf8"), buildPlayer(), "run 'npm run player'");
});

const events: Event[] = [[1, 100, 50, "A"], [3, 1, 4, 4, 10], [3, 1, 6, 11, "hi"], [5, 0, 30, 40, 1000], [7, 0], [0, 500], [6, 1]];
const state = (scene: Scene) => [...scene.windows[0]!.shown].map(({ x, y, text }) => `${x},${y}${text}`).join(" ");

test("a scene looks the same at a time, from whichever side it is reached", () => {
  const scene = new Scene(events);
  const expected = { 0: "10,0 10,0hi", 250: "15,10 10,0hi", 500: "20,20 10,0hi", 1200: "10,0hi 30,40", 1500: "30,40" };
  assert.equal(scene.duration, 1500);
  for (const time of [500, 250, 1500, 1200, 0, 1200, 250] as const) {
    scene.seek(time);
    assert.equal(state(scene), expected[time], `at ${time}`);
  }
});

test("a picture without pauses builds up", () => {
  const scene = new Scene(events.slice(0, 3));
  scene.seek(scene.duration - 1);
  assert.equal(state(scene), "10,0");
});
