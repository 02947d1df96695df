//go:build js

// Command canvas draws the field with ebiten, inside a frame of the page. It
// holds nothing that the page cannot send again: the frame restarts whenever the
// WebGL context is lost.
package main

import (
	"errors"
	"runtime/debug"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
)

func main() {
	debug.SetGCPercent(300)
	b := newBridge()
	err := draw(b)
	// Without WebGL 2 the same picture is drawn as SVG, and editing goes on.
	b.fallBack(err)
	select {}
}

// hasWebGL asks before ebiten does: after RunGame has failed, its handler for the
// next resize panics.
func hasWebGL() bool {
	context := js.Global().Get("document").Call("createElement", "canvas").Call("getContext", "webgl2")
	if !context.Truthy() {
		return false
	}
	if release := context.Call("getExtension", "WEBGL_lose_context"); release.Truthy() {
		release.Call("loseContext")
	}
	return true
}

func draw(b *bridge) error {
	if !hasWebGL() {
		return errors.New("it is switched off, or the graphics driver lacks it")
	}
	g, err := newGame(b)
	if err != nil {
		return err
	}
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	//nolint:staticcheck // Deprecated, but no other mode leaves an idle page without updates.
	ebiten.SetFPSMode(ebiten.FPSModeVsyncOffMinimum)
	//nolint:staticcheck // It belongs to that mode.
	b.redraw = ebiten.ScheduleFrame
	return ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{InitUnfocused: true})
}
