package lab

import "airfield/engine/lab/internal/kit"

// scatters are the generators that belong to no one lab.
var scatters = []kit.Generator{}
