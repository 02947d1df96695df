package lab

import (
	"airfield/engine/lab/internal/backbonelab"
	"airfield/engine/lab/internal/channellab"
	"airfield/engine/lab/internal/designlab"
	"airfield/engine/lab/internal/gatherlab"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/lab/internal/lifetimelab"
	"airfield/engine/lab/internal/recoverlab"
	"airfield/engine/lab/internal/sinrlab"
	"airfield/engine/lab/internal/splitlinelab"
)

// labs is in the order of the tabs: backbone, sinr, splitline, recover, gather,
// lifetime, design, channel.
var labs = []*kit.Lab{
	backbonelab.Lab,

	sinrlab.Lab,

	splitlinelab.Lab,

	recoverlab.Lab,

	gatherlab.Lab,

	lifetimelab.Lab,

	designlab.Lab,

	channellab.Lab,
}
