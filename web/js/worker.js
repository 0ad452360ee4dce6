// A Web Worker that runs the worker's wasm (app/worker) for one job.
// Its first message brings the compiled module and the order; any other asks it to wind up.
self.onmessage = async ({ data: { module, order } }) => {
  const page = (self.pryvidPage = {
    order,
    stopped: false,
    tell: (kind, head, file) => postMessage({ kind, head, file }, [file.buffer]),
    read(path, done) {
      fetch(path, { mode: "same-origin" })
        .then(async (response) => response.ok && new Uint8Array(await response.arrayBuffer()))
        .then(done, () => done(false));
    },
  });
  self.onmessage = () => (page.stopped = true);
  let kind = "unstarted";
  try {
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    kind = "died";
    await go.run(instance);
  } finally {
    postMessage({ kind }); // After a job's own last word the page has stopped listening.
  }
};
