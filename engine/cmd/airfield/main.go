// Command airfield solves, draws, generates and converts scenes, and reruns
// experiments. docs/command-line.md is its manual.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"airfield/engine/lab"
)

// Exit statuses. An answer of any status is a success.
const (
	exitFault    = 1
	exitBadInput = 2
)

// A console is a run's surroundings.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	// isTerminal says that a person is watching stderr.
	isTerminal bool
	// interrupts starts to catch Ctrl-C, which then ends the context.
	interrupts func() (context.Context, context.CancelFunc)
	// notes wait for success, so that a failure has just one message.
	notes []string
}

func main() {
	info, err := os.Stderr.Stat()
	c := &console{
		stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr, interrupts: catchInterrupt,
		isTerminal: err == nil && info.Mode()&os.ModeCharDevice != 0 && os.Getenv("TERM") != "dumb",
	}
	os.Exit(c.exitStatus(func() error { return c.run(os.Args[1:]) }))
}

// catchInterrupt catches one signal only, so that a second ends the program at once.
func catchInterrupt() (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// exitStatus does the work and tells the user how it went.
func (c *console) exitStatus(work func() error) (status int) {
	defer func() {
		if cause := recover(); cause != nil {
			c.say(fmt.Sprintf("this is a fault in Airfield, not in your input: %v", cause))
			_, _ = c.stderr.Write(debug.Stack())
			status = exitFault
		}
	}()
	err := work()
	if err == nil {
		for _, note := range c.notes {
			c.say(note)
		}
		return 0
	}
	c.say(err.Error())
	if errors.Is(err, lab.ErrFault) {
		return exitFault
	}
	return exitBadInput
}

func (c *console) say(message string) {
	_, _ = fmt.Fprintln(c.stderr, "airfield:", message) // There is nowhere else to complain.
}
