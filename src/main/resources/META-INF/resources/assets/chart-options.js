// Turns a chart (dev.poyraz.report.Chart) into an ECharts option. The browser runs this for the page and the server
// for the PDF, so it must not use the DOM or Intl.
var chartOption = (() => {
  // From the Okabe-Ito palette, which stays distinct for colour-blind readers.
  const COLOURS = ["#0072b2", "#d55e00", "#e69f00", "#b9c7d1", "#009e73", "#cc79a7", "#56b4e9", "#000000"];
  const INK = "#3d4b55";
  const RULE = "#e2e8ec";

  function grouped(value) {
    const [whole, decimals] = String(value).split(".");
    return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (decimals ? "." + decimals : "");
  }

  function withUnit(value, unit) {
    if (value === null || value === undefined || Number.isNaN(Number(value))) {
      return "no data";
    }
    const rounded = Math.abs(value) >= 1000 ? Math.round(value) : Number(Number(value).toPrecision(4));
    return `${grouped(rounded)} ${unit}`.trim();
  }

  function numberAxis(axis, upright) {
    return {
      type: "value",
      name: axis.unit ? `${axis.label} (${axis.unit})` : axis.label,
      nameLocation: "middle",
      nameGap: upright ? 44 : 26,
      nameTextStyle: { color: INK },
      max: axis.most,
      axisLabel: { color: INK, hideOverlap: true, formatter: grouped },
      axisLine: { lineStyle: { color: "#9aa8b2" } },
      axisPointer: { label: { formatter: (point) => withUnit(point.value, axis.unit) } },
      splitLine: { lineStyle: { color: RULE } },
    };
  }

  function categoryAxis(chart, sideways) {
    return {
      type: "category",
      data: chart.categories,
      inverse: sideways,
      axisLabel: { color: INK, interval: sideways ? 0 : "auto", width: sideways ? 150 : null, overflow: "truncate" },
      axisLine: { lineStyle: { color: "#9aa8b2" } },
      axisTick: { show: false },
    };
  }

  function seriesOption(chart, series, index) {
    const reference = series.mark === "REFERENCE";
    return {
      name: series.name,
      type: series.mark === "BAR" ? "bar" : "line",
      data: series.x.length ? series.x.map((x, i) => [x, series.y[i]]) : series.y,
      color: reference ? INK : COLOURS[index % COLOURS.length],
      stack: chart.layout === "STACKED" ? "all" : undefined,
      barMaxWidth: 56,
      showSymbol: false,
      symbol: reference ? "none" : "circle",
      lineStyle: { width: reference ? 1.5 : 2.5, type: reference ? "dashed" : "solid" },
      emphasis: { disabled: true },
    };
  }

  function legendEntry(series) {
    return { name: series.name, itemStyle: { opacity: series.mark === "BAR" ? 1 : 0 } };
  }

  return (chart, { width, print }) => {
    const sideways = chart.layout === "HORIZONTAL";
    const along = chart.categories.length ? categoryAxis(chart, sideways) : numberAxis(chart.x, false);
    const across = numberAxis(chart.y, !sideways);
    const legend = chart.series.length > 1;
    const legendRows = legend ? Math.ceil((chart.series.length * 115) / width) : 0;
    return {
      animation: false,
      textStyle: { fontFamily: print ? "Report, sans-serif" : "system-ui, sans-serif" },
      grid: { left: 8, right: 18, top: 14 + 24 * legendRows, bottom: 8, outerBounds: { left: 2, right: 2, top: 2, bottom: 4 } },
      legend: { show: legend, top: 0, itemGap: 18, data: chart.series.map(legendEntry), textStyle: { color: INK } },
      tooltip: { show: !print, trigger: "axis", confine: true, valueFormatter: (value) => withUnit(value, chart.y.unit) },
      xAxis: sideways ? across : along,
      yAxis: sideways ? along : across,
      series: chart.series.map((series, index) => seriesOption(chart, series, index)),
    };
  };
})();
