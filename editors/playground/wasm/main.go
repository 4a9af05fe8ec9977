//go:build js && wasm

// Command wasm runs the playground's engine in a web worker.
//
// A message to the worker is an engine.Request as JSON. The worker replies with
// the bytes of output as they appear, and then with an engine.Outcome as JSON.
package main

import (
	"encoding/json"
	"syscall/js"

	"github.com/vistula-lang/vistula/editors/playground/engine"
)

func main() {
	js.Global().Set("answer", js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		// A callback must not block, and a program may sleep.
		go answer(arguments[0].String())
		return nil
	}))
	select {}
}

func answer(message string) {
	var request engine.Request
	if err := json.Unmarshal([]byte(message), &request); err != nil {
		reply(engine.Outcome{End: "rejected", Reports: []string{err.Error()}})
		return
	}
	reply(engine.Answer(request, page{}))
}

func reply(outcome engine.Outcome) {
	// Strings and integers can always be encoded.
	encoded, _ := json.Marshal(outcome)
	js.Global().Call("postMessage", string(encoded))
}

// page is the writer that sends output to the page.
type page struct{}

func (page) Write(data []byte) (int, error) {
	bytes := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(bytes, data)
	js.Global().Call("postMessage", bytes)
	return len(data), nil
}
