// The report's shared horizontal axis, and the timeline.

const KIND_COLOURS = {decoded: "#1463b8", unknown: "#8a6bbf", idle: "#a9b3c0", damaged: "#c22a2a", framing: "#d3d9e1",
  gap: "#e08a00", event: "#1d7a46", failure: "#c22a2a"};
const TIME_STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900,
  1800, 3600, 7200, 10800, 21600, 43200, ...[1, 2, 7, 14, 30, 90, 365, 1826].map(days => days * 86400)];
const GUTTER = 96;
const LANE_HEIGHT = 20;
const MOST_LANES = 40;

/** An array of numbers: a letter for its type, then base64. */
function numbers(text) {
  const bytes = Uint8Array.from(atob(text.slice(1)), c => c.charCodeAt(0));
  return new ({b: Int8Array, i: Int32Array, f: Float32Array, d: Float64Array}[text[0]])(bytes.buffer);
}

const utc = seconds => new Date(Math.round(seconds * 1000)).toISOString().replace("T", " ").replace("Z", "");
const hasTimes = data.firstTime !== null;

const lanes = data.lanes.map((lane, index) => {
  const flat = numbers(lane.spans);
  const known = time => Number.isNaN(time) ? data.firstTime : time;
  const spans = Array.from({length: flat.length / 4}, (unused, i) => ({
    time: [known(flat[4 * i]), known(flat[4 * i + 1])],
    position: [flat[4 * i + 2], flat[4 * i + 3]],
  }));
  return {...lane, index, spans};
});

/** The first and last time or position of anything in the pass. */
function extent(by) {
  const ends = lanes.flatMap(lane => lane.spans.flatMap(span => span[by]));
  return ends.length ? [ends.reduce((a, b) => Math.min(a, b)), ends.reduce((a, b) => Math.max(a, b))] : [0, 0];
}

/** What the charts show: the axis that is preferred, and the range of each. Charts on one axis zoom together. */
const view = {
  by: hasTimes ? "time" : "position",
  zoom: {time: null, position: null},
  full: {},
  charts: new Map(),
  changed: () => {},

  range(by) {
    if (!this.full[by]) {
      const [from, to] = extent(by);
      const margin = (to - from) * 0.01 || 1;
      this.full[by] = [from - margin, to + margin];
    }
    return this.zoom[by] ?? this.full[by];
  },

  show(by, range) {
    const least = by === "time" ? 0.005 : 2;
    const short = range ? Math.max(0, least - (range[1] - range[0])) / 2 : 0;
    this.zoom[by] = range && [range[0] - short, range[1] + short];
    const [min, max] = this.range(by);
    this.charts.forEach((own, plot) => own === by && plot.setScale("x", {min, max}));
    this.changed();
  },

  /** Moves each zoomed range by `shift` of its width, and widens it by `factor`. */
  move(shift, factor) {
    for (const by of ["time", "position"].filter(own => this.zoom[own])) {
      const [from, to] = this.zoom[by];
      const [first, last] = this.full[by];
      const width = (to - from) * factor;
      const start = Math.min(Math.max((from + to) / 2 + shift * width - width / 2, first), last - width);
      this.show(by, width >= last - first ? null : [start, start + width]);
    }
  },

  reset() {
    ["time", "position"].filter(by => this.zoom[by]).forEach(by => this.show(by, null));
  },
};

function timeLabels(splits) {
  const step = splits.length > 1 ? splits[1] - splits[0] : 1;
  return splits.map((split, i) => {
    const [day, clock] = utc(split).split(" ");
    const newDay = i === 0 || !utc(splits[i - 1]).startsWith(day);
    return step >= 86400 ? day : clock.slice(0, step < 0.9 ? 12 : step < 60 ? 8 : 5) + (newDay ? `\n${day} UTC` : "");
  });
}

/** A chart along the shared axis. */
function zoomable(host, by, options, columns) {
  const along = axis({
    size: 36,
    splits: (plot, i, min, max) => ticks(min, max, plot.width / 110, by === "time" ? TIME_STEPS : [1, 2, 5]),
    values: (plot, splits) => by === "time" ? timeLabels(splits)
      : splits.map((split, i) => whole(split + 0) + (i === 0 ? "\npacket number" : "")),
  });
  const plot = chart(host, {
    ...options,
    padding: [options.top ?? 6, 30, 0, 0],
    scales: {x: {time: false, range: () => view.range(by)}, y: options.y},
    axes: [along, axis({size: GUTTER, ...options.yAxis})],
    cursor: {y: false, points: {show: false}, drag: {x: true, y: false, setScale: false},
      sync: {key: by, filters: {pub: type => type === "mousemove" || type === "mouseleave"}},
      bind: {dblclick: () => () => view.reset()}},
    hooks: {...options.hooks, setSelect: [selected => {
      const {left, width} = selected.select;
      if (width > 3) {
        selected.setSelect({width: 0, height: 0}, false);
        view.show(by, [selected.posToVal(left, "x"), selected.posToVal(left + width, "x")]);
      }
    }]},
  }, columns);
  view.charts.set(plot, by);
  plot.hooks.destroy.push(() => view.charts.delete(plot));
  return plot;
}

/** Runs `paint` with the canvas clipped to the chart's area. */
function painting(plot, paint) {
  const {ctx, bbox} = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  paint(ctx, devicePixelRatio);
  ctx.restore();
}

function paintLanes(plot, shown, by) {
  painting(plot, (ctx, scale) => {
    const {left, top, width} = plot.bbox;
    const x = value => Math.min(Math.max(plot.valToPos(value, "x", true), left - 20), left + width + 20);
    shown.forEach((lane, row) => {
      const y = top + row * LANE_HEIGHT * scale;
      ctx.fillStyle = "rgb(90 102 117 / 7%)";
      ctx.fillRect(left, y + 4 * scale, width, 12 * scale);
      ctx.fillStyle = KIND_COLOURS[lane.kind];
      for (const span of lane.spans) {
        const [from, to] = span[by].map(x);
        ctx.fillRect(Math.round(from - scale), y + 4 * scale, Math.round(to - from + 2 * scale), 12 * scale);
      }
      ctx.fillStyle = KIND_COLOURS.gap;
      for (const gap of (data.gaps ?? []).filter(entry => entry.lane === lane.index)) {
        const at = x(gap[by] ?? data.firstTime);
        ctx.beginPath();
        [[-4, 0], [4, 0], [0, 7]].forEach(([dx, dy]) => ctx.lineTo(at + dx * scale, y + dy * scale));
        ctx.fill();
      }
    });
  });
}

/** The timeline. `choose` hears of a packet type that is clicked. */
function timeline(choose) {
  const names = el("");
  const host = el("", {id: "timeline-chart"});
  const more = el("p.dim");
  const types = lanes.filter(lane => lane.kind === "decoded" || lane.kind === "unknown");
  const marks = lanes.filter(lane => lane.count && !types.includes(lane));
  let query = "";
  let plot = null;

  function draw() {
    const wanted = matcher(query);
    const found = types.filter(lane => wanted(`${lane.name} ${lane.doc ?? ""}`));
    const shown = [...found.slice(0, MOST_LANES), ...marks];
    fill(names, shown.map(lane => el(".lane",
      {title: [lane.name, lane.doc, lane.bytes && counted(lane.bytes, "byte")].filter(Boolean).join("\n")},
      lane.kind === "decoded" ? el("button.link.grow", {onclick: () => choose(lane)}, lane.name, el("span.dim", " ", lane.doc)) : el("span.grow", lane.name),
      el("span.number.dim", whole(lane.count)))));
    fill(more, found.length > MOST_LANES && `${MOST_LANES} of ${whole(found.length)} packet types are shown; filter for the others. `,
      data.gaps && "A triangle marks the packet after a gap in its APID's sequence count. ",
      view.by === "time" && shown.some(lane => lane.kind === "damaged" || (types.includes(lane) && !lane.timed))
        && "What has no time of its own stands at that of the packet before it.");
    more.hidden = !more.textContent;
    plot?.destroy();
    const by = view.by;
    plot = zoomable(host, by, {
      height: Math.max(1, shown.length) * LANE_HEIGHT + 36,
      top: 0,
      y: {range: [0, 1]},
      yAxis: {splits: () => [], values: () => []},
      series: [{}, {paths: () => null, points: {show: false}}],
      hooks: {draw: [drawn => paintLanes(drawn, shown, by)]},
    }, [view.range(by), [0, 0]]);
  }

  const filter = types.length > MOST_LANES / 2 && searchBox("Filter packet types", text => {
    query = text;
    draw();
  });
  return {draw, filter, node: [el(".timeline", names, host), more]};
}

