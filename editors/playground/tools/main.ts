import { writeFileSync } from "node:fs";
import { buildPlayer, playerFile } from "./player.ts";
import { build, serve } from "./site.ts";

if (process.argv.includes("--player")) writeFileSync(playerFile, buildPlayer());
else await build();
if (process.argv.includes("--serve")) {
  console.log(`The playground is at ${(await serve()).address} until you press Ctrl+C.`);
}
