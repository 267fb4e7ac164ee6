// Draws each chart of the page and keeps it as wide as its place. A zoomed time series fetches its part in full detail.
(() => {
  function draw(place) {
    let chart = JSON.parse(place.dataset.chart);
    const canvas = echarts.init(place, null, { renderer: chart.series.some((series) => series.mark === "DOTS") ? "canvas" : "svg" });
    const option = () => chartOption(chart, { width: place.clientWidth, print: false });
    new ResizeObserver(() => {
      canvas.resize();
      canvas.setOption(option());
    }).observe(place);

    let pending;
    canvas.on("datazoom", () => {
      clearTimeout(pending);
      const timer = setTimeout(async () => {
        const { startValue, endValue } = canvas.getOption().dataZoom[0];
        const reply = await fetch(`${place.dataset.detail}&from=${Math.floor(startValue)}&to=${Math.ceil(endValue)}`);
        const detailed = reply.ok && !reply.redirected ? await reply.json() : chart;
        if (pending === timer) {
          chart = detailed;
          canvas.setOption({ series: option().series });
        }
      }, 250);
      pending = timer;
    });
  }

  function drawWithin(root) {
    root.querySelectorAll("[data-chart]").forEach(draw);
  }

  drawWithin(document);
  document.addEventListener("htmx:afterSwap", (event) => drawWithin(event.target));
  document.addEventListener("htmx:beforeCleanupElement", (event) => {
    if (event.target.dataset?.chart) {
      echarts.dispose(event.target);
    }
  });
})();
