//go:build !wasm

package worker

import "pryvid/app/internal/job"

func connect() (order job.Message, p page, inWorker bool) { return job.Message{}, nil, false }
