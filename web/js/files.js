// Defines the ways by which a file or a link leaves the page, which differ from phone to phone (docs/storage.md).
(() => {
  "use strict";
  const agent = navigator.userAgent;
  const android = /Android/.test(agent);
  // An iPad calls itself a Mac.
  const ios = /iPhone|iPad/.test(agent) || (/Macintosh/.test(agent) && navigator.maxTouchPoints > 1);
  // There a download is dropped, or replaces the app with a preview that has no way back.
  const installedOnIOS = ios && navigator.standalone === true;

  // Telegram passes for the phone's browser in name, but leaves its bridge in the page.
  // Android's WebView, whatever its name, has no share API, which every phone's own browser has.
  const inApp =
    /; wv\)|Viber|Telegram|FBAN|FBAV|Instagram/.test(agent) ||
    "TelegramWebview" in window || "TelegramWebviewProxy" in window ||
    ((android || ios) && isSecureContext && !navigator.share) ||
    (ios && !installedOnIOS && !/Safari\//.test(agent));

  // Chromium's canShare accepts any file, and its share then refuses all but a few types.
  const chromiumShares = /^(application\/pdf|image\/svg\+xml|text\/(csv|html|plain))$/;

  // Safari reads a download's address only after the user has confirmed it.
  const downloadLifetime = 60_000;

  Object.assign(window.pryvid, {
    inApp,

    waysFor(file) {
      const hasSheet = matchMedia("(pointer: coarse)").matches && Boolean(navigator.canShare);
      return {
        ask: hasSheet || inApp || installedOnIOS,
        download: !installedOnIOS,
        share: hasSheet && navigator.canShare({ files: [file] }) && (!/Chrome\//.test(agent) || chromiumShares.test(file.type)),
      };
    },

    // No browser tells a page whether the file was then saved.
    download(file) {
      const href = URL.createObjectURL(file);
      setTimeout(() => URL.revokeObjectURL(href), downloadLifetime);
      Object.assign(document.createElement("a"), { href, download: file.name }).click();
    },

    // A WebView refuses the clipboard's API, but still obeys the older command.
    async copyField(id) {
      const field = document.getElementById(id);
      field.select();
      field.setSelectionRange(0, field.value.length);
      if (!document.execCommand("copy")) await navigator.clipboard.writeText(field.value);
    },

    // Android reads the intent from the last "#", so the link keeps its own fragment.
    inOwnBrowser(link) {
      const [, scheme, rest] = link.match(/^(\w+):(.*)$/);
      return android ? `intent:${rest}#Intent;scheme=${scheme};end` : ios ? `x-safari-${link}` : "";
    },
  });
})();
