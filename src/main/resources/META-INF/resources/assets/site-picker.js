// Clicks on the form's map: from afar they zoom in, and from near they add a line of coordinates. The server draws the map.
(() => {
  const WIDEST_TO_PICK = 30;

  function redraw(picker, move, latitude, longitude, width) {
    picker.querySelector("[name=move]").value = move;
    picker.querySelector("[name=view]").value = [latitude, longitude, width].map((degrees) => Number(degrees).toFixed(5)).join(" ");
    htmx.trigger(picker, "redraw");
  }

  document.addEventListener("click", (event) => {
    const picker = event.target.closest("#site-picker");
    if (!picker) {
      return;
    }
    const { latitude, longitude, width, height } = picker.dataset;
    const button = event.target.closest("button");
    const map = event.target.closest("svg");
    if (button) {
      redraw(picker, button.value, latitude, longitude, width);
    } else if (map) {
      const box = map.getBoundingClientRect();
      const north = Number(latitude) + (0.5 - (event.clientY - box.top) / box.height) * height;
      const east = ((Number(longitude) + ((event.clientX - box.left) / box.width - 0.5) * width + 540) % 360) - 180;
      if (width > WIDEST_TO_PICK) {
        redraw(picker, "stay", north, east, width / 4);
      } else {
        const points = document.querySelector("[name=points]");
        points.value = `${points.value.trim()}\n${north.toFixed(2)}, ${east.toFixed(2)}`.trim();
        redraw(picker, "stay", latitude, longitude, width);
      }
    }
  });
})();
