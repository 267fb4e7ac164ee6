// Sends upload forms in the background, to show how far they are. Without this they are posted as usual.
(() => {
  function megabytes(bytes) {
    return (bytes / 1e6).toLocaleString("en-US", { maximumFractionDigits: 1 });
  }

  function send(form) {
    const progress = form.querySelector(".upload-progress");
    const error = form.querySelector(".upload-error");
    const button = form.querySelector("button");
    const show = (busy, message) => {
      progress.hidden = !busy;
      button.disabled = busy;
      error.hidden = !message;
      error.textContent = message ?? "";
    };

    const bytes = [...form.elements.file.files].reduce((sum, file) => sum + file.size, 0);
    const limit = Number(form.dataset.mostBytes);
    if (bytes > limit) {
      show(false, `These files have ${megabytes(bytes)} MB, and an upload takes ${megabytes(limit)}. Pack them with zip or gzip, or append them in several uploads.`);
      return;
    }

    const request = new XMLHttpRequest();
    request.upload.addEventListener("progress", ({ loaded, total }) => {
      progress.querySelector("progress").value = (100 * loaded) / total;
      progress.querySelector("small").textContent = `${megabytes(loaded)} of ${megabytes(total)} MB sent`;
    });
    request.addEventListener("load", () => {
      if (request.status < 300) {
        location.assign(request.responseURL);
        return;
      }
      const page = new DOMParser().parseFromString(request.responseText, "text/html");
      show(false, (page.querySelector("[role=alert]:not([hidden])") ?? page.body).textContent);
    });
    request.addEventListener("error", () => show(false, "The connection broke before the upload was complete. Try again."));
    request.open("POST", form.action);
    show(true);
    request.send(new FormData(form));
  }

  document.addEventListener("submit", (event) => {
    if (event.target.dataset.mostBytes) {
      event.preventDefault();
      send(event.target);
    }
  });
})();
