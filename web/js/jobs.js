// Defines pryvid.startJob, which gives each job a Web Worker of its own, and pryvid.expectJobs.
// app/internal/job has the messages.
(() => {
  "use strict";
  // The names are hashes of content, so a page can only ever meet its own release's worker.
  const { wasm: pageWasm, workerScript, workerWasm } = document.currentScript.dataset;
  // The first worker compiles the wasm, which would hold up the page, and hands it over for the later ones.
  let module;
  // Unset until a worker has been started. Settles when a job need not wait for the rehearsal's module.
  let rehearsal;
  let pause;

  // A worker with no order makes the wasm and runs its start-up, so that the first job finds both compiled.
  function rehearse() {
    if (!window.pryvid.offlineReady) return;
    rehearsal ??= new Promise((done) => {
      const worker = new Worker(workerScript);
      worker.onmessage = worker.onerror = ({ data }) => {
        if (data?.module) module = data.module;
        else worker.terminate();
        done();
      };
      worker.postMessage({ pageWasm, wasm: workerWasm });
    }).catch(() => {});
  }

  function rehearseAtAPause() {
    clearTimeout(pause);
    if (!rehearsal) pause = setTimeout(rehearse, 500);
  }

  // The rehearsal competes with neither typing nor the download of the offline copy.
  window.pryvid.expectJobs = () => {
    addEventListener("input", rehearseAtAPause);
    addEventListener("pryvid:change", rehearseAtAPause);
    rehearseAtAPause();
  };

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
      await (rehearsal ??= Promise.resolve());
      if (ended) return;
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
