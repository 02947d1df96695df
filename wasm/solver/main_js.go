package main

import (
	"runtime/debug"
	"syscall/js"
)

var uint8Array = js.Global().Get("Uint8Array")

func main() {
	// The collector shares the one thread, so trade some memory for fewer runs.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(400 << 20)
	s := newServer(send, newYield())
	js.Global().Set("serve", js.FuncOf(func(_ js.Value, args []js.Value) any {
		message := args[0]
		data := make([]byte, message.Get("data").Length())
		js.CopyBytesToGo(data, message.Get("data"))
		go s.accept(message.Get("id").Int(), message.Get("op").String(), data, message.Get("options").String())()
		return nil
	}))
	select {}
}

func send(r reply) {
	// Buffers are handed over, which spares the page a copy.
	var buffers []any
	bytesToJS := func(data []byte) js.Value {
		array := uint8Array.New(len(data))
		js.CopyBytesToJS(array, data)
		buffers = append(buffers, array.Get("buffer"))
		return array
	}
	figures := make([]any, len(r.figures))
	for i, f := range r.figures {
		figures[i] = bytesToJS(f)
	}
	message := map[string]any{
		"id": r.id, "body": bytesToJS(r.body), "figures": figures,
		"done": r.done, "failure": r.failure, "crashed": r.crashed,
	}
	js.Global().Call("postMessage", message, buffers)
}

// newYield returns a function that parks its goroutine for one turn of the event
// loop. A busy loop sees no messages otherwise, and a timer would wait 4 ms.
func newYield() func() {
	channel := js.Global().Get("MessageChannel").New()
	var parked []chan struct{}
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value, []js.Value) any {
		close(parked[0])
		parked = parked[1:]
		return nil
	}))
	return func() {
		wake := make(chan struct{})
		parked = append(parked, wake)
		channel.Get("port2").Call("postMessage", nil)
		<-wake
	}
}
