// Defines pryvid.startJob, which gives each job a Web Worker of its own. app/internal/job has the messages.
(() => {
  "use strict";
  // The names are hashes of content, so a page can only ever meet its own release's worker.
  const { wasm: pageWasm, workerScript, workerWasm } = document.currentScript.dataset;
  // The first worker compiles the wasm, which would hold up the page, and hands it over for the later ones.
  let module;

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
        if (data.module) return void (module = data.module);
        heard = true;
        pass(data);
      };
      worker.onerror = () => pass({ kind: heard ? "died" : "unstarted" });
      worker.postMessage({ module, pageWasm, wasm: workerWasm, order }, [order.file.buffer]);
    }

    start().catch(() => pass({ kind: "unstarted" }));
    return () => (hasPartial ? worker.postMessage("stop") : pass({ kind: "stopped" }));
  };
})();
