// A Web Worker that runs the worker's wasm (app/worker) for one job.

async function compile(wasm, cache) {
  const response = await fetch(wasm, { cache });
  if (!response.ok) throw new Error(`${wasm}: HTTP ${response.status}`);
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

async function compileAndShare(wasm) {
  const module = await compile(wasm, "default").catch(() => compile(wasm, "reload"));
  try {
    postMessage({ module });
  } catch {
    // Where a module cannot be passed, each worker compiles its own.
  }
  return module;
}

// The first message brings the order, and the wasm's name or its module. Any other asks the job to wind up.
self.onmessage = async ({ data: { module, wasm, order } }) => {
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
    const instance = await WebAssembly.instantiate(module ?? (await compileAndShare(wasm)), go.importObject);
    kind = "died";
    await go.run(instance);
  } catch (error) {
    console.warn("pryvid:", error);
  }
  postMessage({ kind }); // After a job's own last word the page has stopped listening.
};
