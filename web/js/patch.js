// Makes the worker's wasm out of the page's. cmd/site/patch.go writes the patch and describes it.

class PatchReader {
  constructor(bytes) {
    this.bytes = bytes;
    this.at = 0;
  }

  get more() {
    return this.at < this.bytes.length;
  }

  number() {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      value |= (byte & 0x7f) << shift;
      if (!(byte & 0x80)) return value;
    }
  }

  signed() {
    const zigzag = this.number();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  take(count) {
    return this.bytes.subarray(this.at, (this.at += count));
  }

  list() {
    return new PatchReader(this.take(this.number()));
  }
}

// FNV-1a, against a damaged file. The browser's own hashes are missing on a page without HTTPS.
function checksum(bytes) {
  let sum = 0x811c9dc5 | 0;
  for (let i = 0; i < bytes.length; i++) sum = Math.imul(sum ^ bytes[i], 0x01000193);
  return sum;
}

function patched(old, patch) {
  const file = new PatchReader(patch);
  file.take(9); // the header of a module, and the section's kind
  const section = file.list();
  section.list(); // its name
  const made = new Uint8Array(section.number());
  const sum = section.number();
  const [steps, fresh, gaps, amends] = [section.list(), section.list(), section.list(), section.list()];

  for (let at = 0, from = 0; steps.more; ) {
    const added = fresh.take(steps.number());
    const count = steps.number();
    from += steps.signed();
    made.set(added, at);
    made.set(old.subarray(from, (from += count)), at + added.length);
    at += added.length + count;
  }
  for (let at = 0, i = 0; gaps.more; i++) made[(at += gaps.number())] += amends.bytes[i];

  if (made.length === 0 || checksum(made) !== sum) throw new Error("the page's wasm or the worker's patch is damaged");
  return made;
}
