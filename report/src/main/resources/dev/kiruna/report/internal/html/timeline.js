// The report's shared horizontal axis, and the timeline.

const KIND_COLOURS = {decoded: "#1463b8", unknown: "#8a6bbf", idle: "#a9b3c0", damaged: "#c22a2a", framing: "#d3d9e1",
  gap: "#e08a00", event: "#1d7a46", failure: "#c22a2a", hard: "#c22a2a", soft: "#e08a00", stale: "#5a6675"};
const TIME_STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900,
  1800, 3600, 7200, 10800, 21600, 43200, ...[1, 2, 7, 14, 30, 90, 365, 1826].map(days => days * 86400)];
const AXES = ["time", "position"];

/** On a phone a lane's name stands above its bar, as in page.css. */
const phone = matchMedia("(max-width: 600px)");
const gutter = () => phone.matches ? 60 : 96;
const laneHeight = () => phone.matches ? 34 : 20;
const MOST_LANES = 40;

const bytesOf = base64 => Uint8Array.from(atob(base64), c => c.charCodeAt(0));

/** An array of numbers: a letter for its type, then base64. */
function numbers(text) {
  const bytes = bytesOf(text.slice(1));
  return new ({b: Int8Array, i: Int32Array, f: Float32Array, d: Float64Array}[text[0]])(bytes.buffer);
}

const utc = seconds => new Date(Math.round(seconds * 1000)).toISOString().replace("T", " ").replace("Z", "");
const hasTimes = data.firstTime !== null;

function spansOf(lane) {
  const flat = numbers(lane.spans);
  const known = time => Number.isNaN(time) ? data.firstTime : time;
  return Array.from({length: flat.length / 4}, (unused, i) => ({
    time: [known(flat[4 * i]), known(flat[4 * i + 1])],
    position: [flat[4 * i + 2], flat[4 * i + 3]],
  }));
}

const lanes = data.lanes.map((lane, index) => ({...lane, index, spans: spansOf(lane), title: lane.name + (lane.unit ?? "")}));

/** A row for each parameter that had an alarm. Its states lie over each other, the gravest on top. */
const alarms = (data.alarms ?? []).map(row => {
  const layers = row.states.map(state => ({...state, spans: spansOf(state)})).sort((a, b) => (a.kind === "hard") - (b.kind === "hard"));
  return {...row, kind: "alarm", layers, count: layers.reduce((all, layer) => all + layer.count, 0), title: `${row.name ?? ""} ${row.doc}${row.unit ?? ""}`.trim()};
});

/** A lane's packets as runs of equal steps: milliseconds, positions and length in turn. */
function runsOf(lane) {
  const runs = [];
  let [number, weight] = [0, 1];
  for (const byte of bytesOf(lane.packetTimes ?? "")) {
    number += (byte & 0x7f) * weight;
    weight *= 0x80;
    if (byte < 0x80) {
      runs.push(number % 2 ? -(number + 1) / 2 : number / 2);
      [number, weight] = [0, 1];
    }
  }
  return runs;
}

/** The packet of a lane that is nearest to x, among those between two positions; null where the page does not hold them all. */
function nearestPacket(lane, by, x, first, last) {
  const runs = lane.runs ??= runsOf(lane);
  let [millis, position, best, least] = [0, 0, null, Infinity];
  for (let i = 0; i < runs.length && position < last; i += 3) {
    const [millisStep, positionStep, length] = [runs[i], runs[i + 1], runs[i + 2]];
    const wanted = by === "time" ? (x * 1000 - millis) / millisStep : (x - position) / positionStep;
    const [from, to] = positionStep ? [Math.max(1, Math.ceil((first - position) / positionStep)), Math.min(length, Math.floor((last - position) / positionStep))] : [1, first ? 0 : 1];
    const steps = Math.min(Math.max(Math.round(wanted) || 0, from), to);
    const distance = Math.abs((by === "time" ? (millis + steps * millisStep) / 1000 : position + steps * positionStep) - x);
    if (from <= to && distance < least) {
      [best, least] = [{time: (millis + steps * millisStep) / 1000, position: position + steps * positionStep}, distance];
    }
    millis += length * millisStep;
    position += length * positionStep;
  }
  return position >= last ? best : null;
}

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

  /** Zooms as an address such as #time=5,9 says. Each zoom has one, so that Back returns to the one before. */
  restore() {
    const asked = new URLSearchParams(location.hash.slice(1));
    for (const by of AXES) {
      const ends = asked.get(by)?.split(",").map(Number) ?? [];
      this.zoom[by] = ends.length === 2 && ends[0] < ends[1] && ends.every(end => Math.abs(end) < 8e12) ? ends : null;
    }
    this.apply();
  },

  apply() {
    this.charts.forEach((by, plot) => {
      const [min, max] = this.range(by);
      plot.setScale("x", {min, max});
    });
    this.changed();
  },

  /** Zooms the axes that `ranges` names; null shows all of one. */
  show(ranges) {
    for (const [by, range] of Object.entries(ranges)) {
      const least = by === "time" ? 0.005 : 2;
      const short = range ? Math.max(0, least - (range[1] - range[0])) / 2 : 0;
      this.zoom[by] = range && [range[0] - short, range[1] + short];
    }
    const address = AXES.filter(by => this.zoom[by]).map(by => `${by}=${this.zoom[by]}`).join("&");
    if (address !== location.hash.slice(1)) {
      history.pushState(null, "", `#${address}`);
    }
    this.apply();
  },

  /** A range of this width around a centre, within the pass; null where it is all of it. */
  around(by, centre, width) {
    this.range(by);
    const [first, last] = this.full[by];
    const start = Math.min(Math.max(centre - width / 2, first), last - width);
    return width >= last - first ? null : [start, start + width];
  },

  /** Moves each range that is drawn by `shift` of its width, and widens it by `factor`. */
  move(shift, factor) {
    this.show(Object.fromEntries([...new Set(this.charts.values())].map(by => {
      const [from, to] = this.range(by);
      const width = (to - from) * factor;
      return [by, this.around(by, (from + to) / 2 + shift * width, width)];
    })));
  },

  reset() {
    this.show({time: null, position: null});
  },
};

const ZOOM_KEYS = new Map([["+", [0, 1 / 3]], ["=", [0, 1 / 3]], ["-", [0, 3]], ["ArrowLeft", [-0.5, 1]], ["ArrowRight", [0.5, 1]], ["0", [0, Infinity]]]);

/** A place for a chart, which takes the keys that zoom. */
function chartHost(label, properties = {}) {
  const host = el(".chart", {...properties, tabIndex: 0, onkeydown: event => {
    if (ZOOM_KEYS.has(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      const [shift, factor] = ZOOM_KEYS.get(event.key);
      if (factor === Infinity) {
        view.reset();
      } else if (!event.repeat) {
        view.move(shift, factor);
      }
    }
  }});
  host.setAttribute("role", "group");
  host.setAttribute("aria-label", `${label}. Plus and minus zoom, the arrows move, and 0 shows all.`);
  return host;
}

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
    axes: [along, axis({size: gutter(), ...options.yAxis})],
    cursor: {y: false, points: {show: false}, drag: {x: true, y: false, setScale: false},
      sync: {key: by, filters: {pub: type => type === "mousemove" || type === "mouseleave"}},
      bind: {dblclick: () => () => view.reset()}},
    hooks: {...options.hooks, setSelect: [selected => {
      const {left, width} = selected.select;
      if (width > 3) {
        selected.setSelect({width: 0, height: 0}, false);
        view.show({[by]: [selected.posToVal(left, "x"), selected.posToVal(left + width, "x")]});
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
      const y = top + ((row + 1) * laneHeight() - 20) * scale;
      ctx.fillStyle = "rgb(90 102 117 / 7%)";
      ctx.fillRect(left, y + 4 * scale, width, 12 * scale);
      for (const layer of lane.layers ?? [lane]) {
        ctx.fillStyle = KIND_COLOURS[layer.kind];
        for (const span of layer.spans) {
          const [from, to] = span[by].map(x);
          ctx.fillRect(Math.round(from - scale), y + 4 * scale, Math.round(to - from + 2 * scale), 12 * scale);
        }
      }
      ctx.fillStyle = KIND_COLOURS.gap;
      for (const gap of (data.gaps ?? []).filter(entry => !lane.layers && entry.lane === lane.index)) {
        const at = x(gap[by] ?? data.firstTime);
        ctx.beginPath();
        [[-4, 0], [4, 0], [0, 7]].forEach(([dx, dy]) => ctx.lineTo(at + dx * scale, y + dy * scale));
        ctx.fill();
      }
    });
  });
}

/** The timeline. `choose` hears of a packet type or alarm that is clicked. */
function timeline(choose) {
  const names = el(".names");
  const host = chartHost("Timeline", {id: "timeline-chart"});
  const more = el("p.dim");
  const firstOfType = new Map(lanes.map(lane => [lane.name, lane.index]).reverse());
  const types = lanes.filter(lane => lane.kind === "decoded" || lane.kind === "unknown")
    .sort((a, b) => firstOfType.get(a.name) - firstOfType.get(b.name) || a.title.localeCompare(b.title, "en", {numeric: true}));
  const marks = lanes.filter(lane => lane.count && !types.includes(lane));
  let query = "";
  let plot = null;

  function draw() {
    const wanted = matcher(query);
    const found = types.filter(lane => wanted(`${lane.title} ${lane.doc ?? ""}`));
    const shown = [...found.slice(0, MOST_LANES), ...marks, ...alarms];
    fill(names, shown.map(lane => el(".lane",
      {title: [lane.title, lane.doc, lane.bytes && counted(lane.bytes, "byte")].filter(Boolean).join("\n")},
      lane.kind === "decoded" || lane.layers ? el("button.link.grow", {onclick: () => choose(lane)}, lane.layers && (lane.name ? "Alarm: " : "Stale:"), lane.name, el("span.dim", " ", lane.doc)) : el("span.grow", lane.name),
      lane.unit && el("span.unit", lane.unit),
      el("span.number.dim", whole(lane.count)))));
    fill(more, found.length > MOST_LANES && `${MOST_LANES} of ${whole(found.length)} packet types are shown; filter for the others. `,
      alarms.length > 0 && `An alarm lasts until the value that clears it: ${[...new Set(alarms.flatMap(row => row.layers.map(layer => layer.kind)))]
        .map(kind => `${kind} is ${{hard: "red", soft: "orange", stale: "grey"}[kind]}`).join(", ")}. `,
      alarms.some(row => row.layers.some(layer => layer.spans.length < layer.count)) && "Alarms that lie close together are drawn as one. ",
      data.alarmsLeftOut && `Only ${alarms.length} of the parameters with alarms have a row. `,
      data.gaps && "A triangle marks the packet after a gap in its APID's sequence count. ",
      view.by === "time" && shown.some(lane => lane.kind === "damaged" || (types.includes(lane) && !lane.timed))
        && "What has no time of its own stands at that of the packet before it.");
    more.hidden = !more.textContent;
    plot?.destroy();
    const by = view.by;
    plot = zoomable(host, by, {
      height: Math.max(1, shown.length) * laneHeight() + 36,
      top: 0,
      y: {range: [0, 1]},
      yAxis: {splits: () => [], values: () => [], ...phone.matches && {size: 44}},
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

