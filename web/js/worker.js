// A Web Worker that runs the worker's wasm (app/worker) for one job. With no order, Go starts up and ends.

async function download(path, cache) {
  const response = await fetch(path, { cache, mode: "same-origin" });
  if (!response.ok) throw new Error(`${path}: HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function compileAndShare(pageWasm, wasm) {
  const build = async (cache) => patched(...(await Promise.all([download(pageWasm, cache), download(wasm, cache)])));
  // The second try gets past a broken copy in the HTTP cache.
  const module = await WebAssembly.compile(await build("default").catch(() => build("reload")));
  try {
    postMessage({ module });
  } catch {
    // Where a module cannot be passed, each worker compiles its own.
  }
  return module;
}

// The first message brings the order, and the wasm's module or the names of the files that make it. Any other asks the job to wind up.
self.onmessage = async ({ data: { module, pageWasm, wasm, order } }) => {
  const page = {
    order,
    stopped: false,
    tell: (kind, head, file) => postMessage({ kind, head, file }, [file.buffer]),
    read: (path, done) => void download(path).then(done, () => done(false)),
  };
  if (order) self.pryvidPage = page;
  self.onmessage = () => (page.stopped = true);
  let kind = "unstarted";
  try {
    const go = new Go();
    const instance = await WebAssembly.instantiate(module ?? (await compileAndShare(pageWasm, wasm)), go.importObject);
    kind = "died";
    await go.run(instance);
  } catch (error) {
    console.warn("pryvid:", error);
  }
  postMessage({ kind }); // After a job's own last word the page has stopped listening.
};
