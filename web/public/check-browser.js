// Runs before the page's own script, in any browser at all, so it is written in ES5. Where the page cannot start, it
// says why in place of "Loading…".
(function () {
  var root = document.getElementById("app");

  /** @param {string} text */
  function refuse(text) {
    var splash = root && root.querySelector(".splash");
    if (!root || !splash || root.hasAttribute("data-refused")) return;
    root.setAttribute("data-refused", "");
    splash.setAttribute("role", "alert");
    splash.textContent = text;
  }

  // toSorted came with exactly these versions.
  if (!Array.prototype.toSorted) {
    refuse("This browser is too old for Buggy Planner. It needs Safari or iOS 16, Chrome or Edge 110, or Firefox 115.");
  } else if (typeof WebAssembly !== "object") {
    refuse(
      "Buggy Planner needs WebAssembly, which is switched off here, perhaps by Lockdown Mode or a security setting."
    );
  } else if (typeof Worker !== "function") {
    refuse("Buggy Planner needs web workers, which are switched off in this browser.");
  }

  /** @param {Event} event */
  function onError(event) {
    var failed = event.target === window || event.target instanceof HTMLScriptElement;
    if (!failed) return;
    refuse(
      location.protocol === "file:" && event.target !== window
        ? 'This folder works only from a web server. Try "buggy serve", or open one-file.html, which is beside this file.'
        : "Buggy Planner could not start. Try reloading the page."
    );
  }
  window.addEventListener("error", onError, true);
})();
