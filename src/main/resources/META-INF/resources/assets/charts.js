// Draws each chart of the page, and keeps it as wide as its place.
(() => {
  function draw(place) {
    const chart = JSON.parse(place.dataset.chart);
    const canvas = echarts.init(place, null, { renderer: "svg" });
    new ResizeObserver(() => {
      canvas.resize();
      canvas.setOption(chartOption(chart, { width: place.clientWidth, print: false }));
    }).observe(place);
  }

  document.querySelectorAll("[data-chart]").forEach(draw);
})();
