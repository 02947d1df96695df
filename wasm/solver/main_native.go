//go:build !js

package main

import "log"

func main() { log.Fatal("the solver worker runs in a browser; use the airfield command here") }
