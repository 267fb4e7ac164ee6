// A poll whose subject has finished is told to reload the page. The old page lives on until the new one arrives, and
// each further reload would cancel the one under way, so after the first it neither asks nor listens any more.
(() => {
  let reloading = false;

  document.addEventListener("htmx:beforeRequest", (event) => {
    if (reloading) {
      event.preventDefault();
    }
  });

  document.addEventListener("htmx:beforeOnLoad", (event) => {
    if (reloading) {
      event.preventDefault();
    }
    reloading ||= event.detail.xhr.getResponseHeader("HX-Refresh") === "true";
  });
})();
