// Copies the field beside a Copy button. Without HTTPS browsers have no clipboard, and the text is only selected.
document.addEventListener("click", async (event) => {
  const field = event.target.closest(".copyable button")?.previousElementSibling;
  field?.select();
  if (field && navigator.clipboard) {
    await navigator.clipboard.writeText(field.value);
    event.target.textContent = "Copied";
  }
});
