package raster

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"hash/crc32"
)

// PNG gives the picture on white paper, which keeps it legible in a dark theme.
func (p *Picture) PNG() []byte {
	var greys []byte
	for shade := range byte(ink + 1) {
		greys = append(greys, 255-17*shade, 255-17*shade, 255-17*shade)
	}
	return p.encode(chunk(nil, "PLTE", greys))
}

// ClearPNG gives the ink alone, to be laid over or under other things.
func (p *Picture) ClearPNG() []byte {
	var opacities []byte
	for shade := range byte(ink + 1) {
		opacities = append(opacities, 17*shade)
	}
	return p.encode(chunk(chunk(nil, "PLTE", make([]byte, 3*len(opacities))), "tRNS", opacities))
}

func (p *Picture) encode(palette []byte) []byte {
	const depth, indexed, perMetre = 4, 3, 1
	pair := func(a, b int) []byte {
		return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(a)), uint32(b))
	}
	// The level is valid and a bytes.Buffer takes all, so nothing here can fail.
	var packed bytes.Buffer
	packer, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	_, _ = packer.Write(p.rows)
	_ = packer.Close()

	file := chunk([]byte("\x89PNG\r\n\x1a\n"), "IHDR", append(pair(p.width, p.height), depth, indexed, 0, 0, 0))
	file = chunk(append(file, palette...), "pHYs", append(pair(1000*dotsPerMM, 1000*dotsPerMM), perMetre))
	return chunk(chunk(file, "IDAT", packed.Bytes()), "IEND", nil)
}

func chunk(file []byte, name string, content []byte) []byte {
	file = binary.BigEndian.AppendUint32(file, uint32(len(content)))
	start := len(file)
	file = append(append(file, name...), content...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}
