//go:build !wasm

package worker

import "pryvid/app/internal/job"

func connect() (p page, next func() job.Message, inWorker bool) { return nil, nil, false }
