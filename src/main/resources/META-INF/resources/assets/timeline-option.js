// Turns a timeline (dev.poyraz.dataset.plot.Timeline) into an ECharts option, and into the key above it.
var timelineLook = (() => {
  // From the Okabe-Ito palette, which stays distinct for colour-blind readers. Grey is kept for what is excluded.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#000000", "#cc79a7", "#e69f00"];
  const DASHES = [[], [6, 3], [2, 2], [8, 2, 2, 2]];
  const GREY = "#8d99a1";
  const BAND = "#8d99a140";
  const INK = "#3d4b55";
  const MARGINS = { left: 58, right: 12, title: 26, below: 66 };

  const rounded = (value) => (Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4))).toLocaleString("en-US");
  const stamp = (millis) => new Date(millis).toISOString().slice(0, 16).replace("T", " ");

  // A value between two gaps would draw no line, so it gets a dot.
  function points(line) {
    const alone = (i) => line.part !== "FLAGGED" && line.y[i] !== null && (line.y[i - 1] ?? null) === null && (line.y[i + 1] ?? null) === null;
    return line.x.map((x, i) => (alone(i) ? { value: [x, line.y[i]], symbol: "circle", symbolSize: 3 } : [x, line.y[i]]));
  }

  function lineOption(line, index) {
    const flagged = line.part === "FLAGGED";
    return {
      id: `${line.name} ${line.part} ${index}`,
      type: flagged ? "scatter" : "line",
      xAxisIndex: line.panel,
      yAxisIndex: line.panel,
      data: points(line),
      color: line.part === "EXCLUDED" ? GREY : COLOURS[line.colour],
      symbol: flagged ? "triangle" : "none",
      symbolSize: 7,
      lineStyle: { width: 1, type: line.dashes ? DASHES[line.dashes] : "solid" },
      silent: true,
      emphasis: { disabled: true },
    };
  }

  function bandsOption(timeline, panel) {
    const data = timeline.bands
      .filter((band) => band.panels.includes(panel) && band.end > timeline.start && band.start < timeline.end)
      .map((band) => [{ xAxis: Math.max(band.start, timeline.start) }, { xAxis: Math.min(band.end, timeline.end) }]);
    const markArea = { silent: true, itemStyle: { color: BAND, borderColor: GREY, borderWidth: 0.5 }, data };
    return { id: `bands ${panel}`, type: "line", xAxisIndex: panel, yAxisIndex: panel, data: [], markArea };
  }

  // Each line is thinned to other times, so each gives its own nearest value, if it has one within reach.
  function tip(timeline, time, reach) {
    const nearest = new Map();
    for (const line of timeline.series) {
      line.x.forEach((x, i) => {
        const distance = Math.abs(x - time);
        if (line.y[i] !== null && distance <= reach && distance < (nearest.get(line.name)?.distance ?? Infinity)) {
          const note = line.part === "USED" ? "" : ` (${line.part.toLowerCase()})`;
          nearest.set(line.name, { distance, text: `${line.name}: ${rounded(line.y[i])} ${timeline.panels[line.panel].unit}${note}` });
        }
      });
    }
    const bands = timeline.bands.filter((band) => band.start <= time && time < band.end).map((band) => `Excluded: ${band.label}`);
    return [stamp(time), ...[...nearest.values()].map((each) => each.text), ...bands].map(echarts.format.encodeHTML).join("<br>");
  }

  function series(timeline) {
    return [...timeline.panels.map((axis, panel) => bandsOption(timeline, panel)), ...timeline.series.map(lineOption)];
  }

  // The view is asked for the timeline with its latest detail, and for how long a pixel is.
  function option(view, height) {
    const { panels, start, end, step } = view.timeline();
    const each = (height - MARGINS.below) / panels.length;
    const zoom = { xAxisIndex: panels.map((axis, panel) => panel), filterMode: "none", minValueSpan: 6 * step };
    return {
      animation: false,
      useUTC: true,
      textStyle: { fontFamily: "system-ui, sans-serif" },
      axisPointer: { link: [{ xAxisIndex: "all" }] },
      tooltip: {
        trigger: "axis",
        confine: true,
        extraCssText: "max-width: 20rem; white-space: normal; font-size: 0.8rem",
        formatter: (found) => tip(view.timeline(), found[0].axisValue, Math.max(step / 2, 2 * view.pixelMillis())),
      },
      grid: panels.map((axis, panel) => ({
        left: MARGINS.left,
        right: MARGINS.right,
        top: panel * each + MARGINS.title,
        height: each - MARGINS.title,
        outerBoundsMode: "none",
      })),
      xAxis: panels.map((axis, panel) => ({
        type: "time",
        gridIndex: panel,
        min: start,
        max: end,
        axisLine: { onZero: false, lineStyle: { color: "#9aa8b2" } },
        axisTick: { show: panel === panels.length - 1 },
        axisLabel: { show: panel === panels.length - 1, color: INK, hideOverlap: true, formatter: { day: "{d} {MMM}" } },
      })),
      yAxis: panels.map((axis, panel) => ({
        gridIndex: panel,
        name: axis.unit && !axis.label.includes(axis.unit) ? `${axis.label} (${axis.unit})` : axis.label,
        nameGap: 8,
        nameTextStyle: { color: INK, align: "left", fontWeight: 600 },
        scale: true,
        splitNumber: 3,
        axisLabel: { color: INK, formatter: (value) => value.toLocaleString("en-US") },
        splitLine: { lineStyle: { color: "#e2e8ec" } },
      })),
      dataZoom: [
        { ...zoom, type: "slider", height: 26, bottom: 8, left: MARGINS.left, right: MARGINS.right + 4, showDetail: false, showDataShadow: false, brushSelect: false },
        { ...zoom, type: "inside", zoomOnMouseWheel: "ctrl", moveOnMouseMove: false, preventDefaultMouseMove: false },
      ],
      series: series(view.timeline()),
    };
  }

  function keyEntry(name, shape) {
    const entry = document.createElement("span");
    entry.innerHTML = `<svg width="26" height="12" aria-hidden="true">${shape}</svg>`;
    entry.append(name);
    return entry;
  }

  function key(timeline) {
    const stroke = (colour, dashes) => `<path d="M0 6H26" stroke="${colour}" stroke-width="2.5" stroke-dasharray="${DASHES[dashes]}"/>`;
    const has = (part) => timeline.series.some((line) => line.part === part);
    const looks = new Map(timeline.series.map((line) => [`${line.label} ${line.colour} ${line.dashes}`, line]));
    return [
      ...[...looks.values()].map((line) => keyEntry(line.label, stroke(COLOURS[line.colour], line.dashes))),
      ...(has("FLAGGED") ? [keyEntry("Flagged", `<path d="M13 1L18 11H8Z" fill="${INK}"/>`)] : []),
      ...(timeline.bands.length ? [keyEntry("Excluded", `<path d="M0 0H26V12H0Z" fill="${BAND}"/>${stroke(GREY, 0)}`)] : []),
    ];
  }

  return { MARGINS, stamp, option, series, key };
})();
