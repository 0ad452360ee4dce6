//go:build !js

package ui

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"pryvid/catalogs/lang"
)

func TestTheSchemeWaitsForAPauseInTyping(t *testing.T) {
	r := visiting(newPlace+"drive", lang.EN)
	inView(r)
	drum := r.work.picture.node
	r.work.typing = func() {}
	r.work.Type("P_out", "3")
	r.work.Type("n_out", "60")
	assert.Contains(t, inView(r), "main-figure", "the first figure comes with the chapters")
	assert.Same(t, drum, r.work.picture.node)

	r.work.typing = nil
	assert.Contains(t, inView(r), "main-figure")
	assert.NotEqual(t, drum.HTML(), r.work.picture.node.HTML())
}
