// Defines pryvid.startJob, which has a Web Worker do a job, and pryvid.expectJobs.
// app/internal/job has the messages.
(() => {
  "use strict";
  // The names are hashes of content, so a page can only ever meet its own release's worker.
  const { wasm: pageWasm, workerScript, workerWasm } = document.currentScript.dataset;
  // Wasm gives no memory back, so a worker is kept between jobs only for a while, and only if it is small.
  const REST = 180_000, SMALL = 200e6; // ms, bytes
  // The first worker compiles the wasm, which would hold up the page, and hands it over for the later ones.
  let module;
  let resting, dismissal;
  let pause, wanted = true;

  // A worker takes its first order even while it is starting.
  function hire() {
    const worker = new Worker(workerScript);
    worker.addEventListener("message", ({ data }) => (module ??= data.module));
    worker.postMessage({ module, pageWasm, wasm: workerWasm });
    return worker;
  }

  function takeResting() {
    const worker = resting;
    clearTimeout(dismissal);
    resting = undefined;
    return worker;
  }

  const dismiss = () => takeResting()?.terminate();

  function rest(worker) {
    dismiss();
    resting = worker;
    dismissal = setTimeout(dismiss, REST);
    worker.onerror = dismiss;
    worker.onmessage = ({ data }) => data.kind && dismiss();
  }

  function hireAhead() {
    if (!wanted || !window.pryvid.offlineReady) return;
    wanted = false;
    try {
      rest(hire());
    } catch {
      // The first job will say that it cannot start.
    }
  }

  function hireAtAPause() {
    clearTimeout(pause);
    if (wanted) pause = setTimeout(hireAhead, 500);
  }

  // The first worker competes with neither typing nor the download of the offline copy.
  window.pryvid.expectJobs = () => {
    addEventListener("input", hireAtAPause);
    addEventListener("pryvid:change", hireAtAPause);
    hireAtAPause();
  };

  // A phone closes the hidden page that holds the most memory.
  document.addEventListener("visibilitychange", () => document.hidden && dismiss());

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
      if (message.kind === "result" && message.memory < SMALL) rest(worker);
      else if (ended) worker?.terminate();
      hear(message);
    }

    try {
      wanted = false;
      worker = takeResting() ?? hire();
      worker.onmessage = ({ data }) => {
        if (!data.kind) return;
        heard = true;
        pass(data);
      };
      worker.onerror = () => pass({ kind: heard ? "died" : "unstarted" });
      worker.postMessage({ order }, [order.file.buffer]);
    } catch {
      queueMicrotask(() => pass({ kind: "unstarted" }));
    }
    return () => (hasPartial && !ended ? worker.postMessage({ stop: true }) : pass({ kind: "stopped" }));
  };
})();
