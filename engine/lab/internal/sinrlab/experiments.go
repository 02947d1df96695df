package sinrlab

import "airfield/engine/lab/internal/kit"

var experiments []kit.Experiment
