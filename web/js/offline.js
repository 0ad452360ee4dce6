// Defines window.pryvid, the app's view of offline use, updates and installation.
// The event "pryvid:change" fires on window whenever one of its flags changes.
(() => {
  "use strict";
  let registration;
  let installPrompt;
  let superseded = false; // a newer release took over, perhaps from another tab
  let reloadWanted = false;
  let retry;
  let pause = 2000;
  const forbidden = ["SecurityError", "NotSupportedError", "NotAllowedError"];

  const pryvid = (window.pryvid = {
    version: document.currentScript.dataset.version,
    offlineReady: false,
    offlineBarred: false,
    offlineFailed: false,
    updateWaiting: false,
    installable: false,
    installed: matchMedia("(display-mode: standalone)").matches || navigator.standalone === true,

    // Reloads the page, into the waiting release if there is one.
    applyUpdate() {
      if (!registration?.waiting) return location.reload();
      reloadWanted = true;
      registration.waiting.postMessage("activate");
    },

    // Shows the browser's offer to install, which works only once and only from a tap.
    install() {
      installPrompt?.prompt();
      installPrompt = undefined;
      set({ installable: false });
    },
  });

  function set(flags) {
    if (Object.keys(flags).every((name) => pryvid[name] === flags[name])) return;
    Object.assign(pryvid, flags);
    if (pryvid.offlineReady) document.documentElement.dataset.offline = "ready";
    else delete document.documentElement.dataset.offline;
    dispatchEvent(new Event("pryvid:change"));
  }

  // Asks a worker whether its release is cached whole: any app on the origin can delete a cache.
  function verify(worker) {
    const { port1, port2 } = new MessageChannel();
    worker.postMessage("verify", [port2]);
    return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data))).finally(() => port1.close());
  }

  // A weak signal breaks a download without the browser ever going offline, so no event says when to try again.
  function retryUntilReady() {
    if (retry) return;
    retry = setTimeout(() => {
      retry = undefined;
      if (pryvid.offlineReady) return;
      set({ offlineFailed: !registration?.installing });
      pause = Math.min(2 * pause, 300_000);
      connect();
    }, pause);
  }

  async function refresh() {
    const { active, waiting } = registration;
    if (active?.state !== "activated") return;
    set({ offlineReady: await verify(active) });
    if (!pryvid.offlineReady) retryUntilReady();
    const waitsWhole = Boolean(waiting) && (await verify(waiting));
    set({ updateWaiting: superseded || waitsWhole });
  }

  function watch(worker) {
    if (!worker) return;
    const isUpdate = Boolean(registration.active) && registration.active !== worker;
    worker.onstatechange = () => {
      if (isUpdate && worker.state === "activating") superseded = true;
      if (worker.state === "redundant") retryUntilReady();
      if (reloadWanted && worker.state === "activated") location.reload();
      else refresh();
    };
  }

  async function connect() {
    // Some embedded browsers never answer.
    const silence = setTimeout(() => registration || set({ offlineFailed: true }), 20_000);
    try {
      registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
      clearTimeout(silence);
      set({ offlineBarred: false });
      registration.onupdatefound = () => watch(registration.installing);
      [registration.installing, registration.waiting, registration.active].forEach(watch);
      refresh();
      await registration.update();
    } catch (error) {
      clearTimeout(silence);
      if (forbidden.includes(error.name) || !navigator.serviceWorker) set({ offlineBarred: true });
      else retryUntilReady();
    }
  }

  // Waiting for the loader lets the worker take the wasm from the HTTP cache, not download it twice.
  addEventListener("pryvid:loaded", () => {
    connect();
    addEventListener("online", connect);
    document.addEventListener("visibilitychange", () => document.hidden || connect());
  }, { once: true });

  addEventListener("beforeinstallprompt", (event) => {
    event.preventDefault();
    installPrompt = event;
    set({ installable: true });
  });
  addEventListener("appinstalled", () => set({ installable: false, installed: true }));
})();
