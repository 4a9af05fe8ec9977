import { build, serve } from "./site.ts";

await build();
if (process.argv.includes("--serve")) {
  console.log(`The playground is at ${(await serve()).address} until you press Ctrl+C.`);
}
