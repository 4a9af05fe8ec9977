// What the page and the engine say to each other. The twins are in engine/engine.go.

export interface Program {
  /** The name, among the files, of the one to run. */
  main: string;
  files: Record<string, string>;
  input: string;
}

export interface Request extends Program {
  /** False if only the compiler's diagnostics are wanted. */
  run: boolean;
}

export interface Outcome {
  /** The engine cannot report the last two itself. */
  end: "checked" | "rejected" | "finished" | "failed" | "flooded" | "stopped" | "crashed";
  status?: number;
  reports?: string[];
  /** The page of what the program drew. */
  drawing?: string;
}

export interface Example {
  name: string;
  title: string;
  program: Program;
}

export interface WorkerMessage {
  module: WebAssembly.Module;
  request: Request;
}
