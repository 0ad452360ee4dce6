// Defines pryvid.startJob, which gives each job a Web Worker of its own. app/internal/job has the messages.
(() => {
  "use strict";
  // Both names are hashes of content, so a page can only ever meet its own release's worker.
  const { workerScript, workerWasm } = document.currentScript.dataset;
  let compiled;

  async function compile(cache) {
    const response = await fetch(workerWasm, { cache });
    if (!response.ok) throw new Error(`${workerWasm}: HTTP ${response.status}`);
    if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
    return WebAssembly.compile(await response.arrayBuffer());
  }

  // The wasm is compiled for the first job and kept for the rest. A failure is not kept.
  function module() {
    compiled ??= compile("default").catch(() => compile("reload")).catch((error) => {
      compiled = undefined;
      throw error;
    });
    return compiled;
  }

  // Gives a function that stops the job: at once, unless it has a partial result to finish off.
  window.pryvid.startJob = (order, hear) => {
    let worker;
    let heard = false;
    let hasPartial = false;
    let ended = false;

    function pass(message) {
      if (ended) return;
      hasPartial ||= message.kind === "partial";
      ended = message.kind !== "partial" && message.kind !== "progress";
      if (ended) worker?.terminate();
      hear(message);
    }

    async function start() {
      worker = new Worker(workerScript);
      worker.onmessage = ({ data }) => {
        heard = true;
        pass(data);
      };
      worker.onerror = worker.onmessageerror = () => pass({ kind: heard ? "died" : "unstarted" });
      worker.postMessage({ module: await module(), order }, [order.file.buffer]);
    }

    start().catch(() => pass({ kind: "unstarted" }));
    return () => (hasPartial ? worker.postMessage("stop") : pass({ kind: "stopped" }));
  };
})();
