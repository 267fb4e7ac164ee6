// A form that takes long shows that it is at work, and is not sent twice.
for (const form of document.querySelectorAll("form[data-slow]")) {
  const button = form.querySelector("button");
  const show = (busy) => {
    button.disabled = busy;
    button.setAttribute("aria-busy", busy);
  };
  form.addEventListener("submit", () => show(true));
  window.addEventListener("pageshow", () => show(false));
}
