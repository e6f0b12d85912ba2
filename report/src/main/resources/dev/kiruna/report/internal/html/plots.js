// The report's plots, and the list in which they are found.

const AFTER_HOLE = 1;
const SOFT = 2;
const HARD = 4;
const MOST_LISTED = 300;
const MOST_DOTS = 150;
const MOST_STATE_NAMES = 24;

const allSeries = (data.series ?? []).map(series => ({...series, packet: lanes[series.lane].name, doc: data.texts?.[series.doc] ?? ""}));

function spell(series, value, digits) {
  if (series.kind === "state") {
    return series.states[value];
  }
  const rounded = series.kind === "int" && !Number.isSafeInteger(value);
  return series.kind === "time" ? utc(value)
    : (rounded ? "≈ " : "") + decimal(value, digits) + (series.unit ? ` ${series.unit}` : "");
}

/** The series' points along its axis, with a null wherever the line breaks. */
function pointsOf(series) {
  const [values, times, positions, marks] = series.data.map(index => numbers(data.arrays[index]));
  const timed = !times.some(Number.isNaN);
  const by = timed ? view.by : "position";
  const along = by === "time" ? times : positions;
  const order = Array.from(values.keys()).sort((a, b) => along[a] - along[b]);
  const points = order.flatMap(i => {
    const point = {x: along[i], value: values[i], time: times[i], position: positions[i], marks: marks[i]};
    return marks[i] & AFTER_HOLE ? [{x: along[i], value: null}, point] : [point];
  });
  return {by, points, values, timed, stepsBack: by === "time" && order.some((index, i) => index !== i)};
}

function facts(series, {by, values, timed, stepsBack}) {
  const [min, max] = [Math.min, Math.max].map(pick => values.reduce((a, b) => pick(a, b), values[0]));
  const limits = mark => (series.limits ?? []).filter(line => line[1] === mark).map(line => decimal(line[0])).join(", ");
  return [
    counted(series.count, "value") + (series.pooled ? " of all these elements" : ""),
    series.none && `${whole(series.none)} without a value`,
    values.length && (series.kind === "state"
      ? series.states.slice(0, 12).map((state, i) => `${state} × ${whole(series.tally[i])}`).join(", ") + (series.states.length > 12 ? ", …" : "")
      : min === max ? `always ${spell(series, min)}` : `from ${spell(series, min, 9)} to ${spell(series, max, 9)}`),
    limits(SOFT) && `soft limits ${limits(SOFT)}`,
    limits(HARD) && `hard limits ${limits(HARD)}`,
    series.thinned && `thinned to ${counted(values.length, "point")}, the lowest and highest of each stretch`,
    stepsBack && "its times step back; drawn in order of time",
    !timed && by !== view.by && "not all its packets have a time",
  ].filter(Boolean).join(" · ");
}

function paintDots(plot, series, {points, by}, unit) {
  painting(plot, (ctx, scale) => {
    for (const [value, mark] of series.limits ?? []) {
      ctx.strokeStyle = mark === HARD ? COLOURS.bad : COLOURS.warn;
      ctx.lineWidth = scale;
      ctx.setLineDash([5 * scale, 4 * scale]);
      ctx.beginPath();
      [0, plot.bbox.width].forEach(x => ctx.lineTo(plot.bbox.left + x, plot.valToPos(value / unit, "y", true)));
      ctx.stroke();
    }
    const {min, max} = plot.scales.x;
    const inView = point => point.value !== null && point.x >= min && point.x <= max;
    const all = series.pooled || ((points.length >= series.count || view.zoom[by]) && points.filter(inView).length <= MOST_DOTS);
    points.forEach((point, i) => {
      const atEnd = (points[i - 1]?.value ?? null) === null || (points[i + 1]?.value ?? null) === null;
      if (inView(point) && (all || atEnd || point.marks > AFTER_HOLE)) {
        ctx.fillStyle = point.marks & HARD ? COLOURS.bad : point.marks & SOFT ? COLOURS.warn : COLOURS.line;
        ctx.beginPath();
        ctx.arc(plot.valToPos(point.x, "x", true), plot.valToPos(point.value / unit, "y", true),
          (point.marks > AFTER_HOLE ? 2.6 : series.pooled ? 1.2 : 1.8) * scale, 0, 2 * Math.PI);
        ctx.fill();
      }
    });
  });
}

function verticalAxis(series, unit) {
  if (series.kind === "state") {
    const states = series.states ?? [];
    const every = Math.ceil(states.length / MOST_STATE_NAMES);
    return {
      height: Math.max(90, Math.min(states.length, MOST_STATE_NAMES) * 22 + 50),
      y: {range: [-0.4, Math.max(1, states.length) - 0.3]},
      yAxis: {splits: () => [...states.keys()].filter(i => i % every === 0), values: (plot, splits) => splits.map(() => "")},
    };
  }
  return {
    height: 160,
    y: {range: (plot, min, max) => min === null ? [0, 1]
      : min === max && series.kind && unit === 1 ? [min - 1, max + 1] : padded(min, max)},
    yAxis: {
      splits: (plot, i, min, max) => ticks(min, max, 6, series.kind === "time" ? TIME_STEPS : series.kind && unit === 1 ? [1] : []),
      values: (plot, splits) => splits.map(split => series.kind !== "time" ? tickLabel(split * unit)
        : splits[1] - splits[0] >= 21600 ? utc(split).slice(2, 16) : utc(split).slice(11).replace(".000", "")),
    },
  };
}

/** Names the states beside the chart, or above their lines if a name is too long for that. */
function paintStates(plot, states = []) {
  const {ctx, bbox} = plot;
  const scale = devicePixelRatio;
  const every = Math.ceil(states.length / MOST_STATE_NAMES);
  ctx.save();
  ctx.font = AXIS_FONT.replace("11px", `${11 * scale}px`);
  ctx.fillStyle = COLOURS.dim;
  ctx.textBaseline = "middle";
  const fits = states.every(state => ctx.measureText(state).width <= (GUTTER - 8) * scale);
  ctx.textAlign = fits ? "right" : "left";
  states.forEach((state, i) => {
    if (i % every === 0) {
      ctx.fillText(state, fits ? bbox.left - 7 * scale : bbox.left + 4 * scale, plot.valToPos(i, "y", true) - (fits ? 0 : 8 * scale));
    }
  });
  ctx.restore();
}

function plotOf(series, close) {
  const host = el("");
  const readout = el("span.readout");
  const summary = el("p.facts.dim");
  const about = [series.alias, series.packet, series.doc].filter(Boolean).join(" · ");
  const node = el(".plot",
    el(".bar", el("h3", series.name, series.unit && ` (${series.unit})`), el("span.about.dim.grow", {title: about}, about),
      el("button.link", {onclick: close}, "close")),
    host, el(".bar", el(".grow", summary), readout));
  let plot = null;

  function draw() {
    const drawn = pointsOf(series);
    const {points} = drawn;
    const unit = magnitude(drawn.values);
    const state = series.kind === "state";
    fill(summary, facts(series, drawn));
    plot?.destroy();
    plot = zoomable(host, drawn.by, {
      ...verticalAxis(series, unit),
      series: [{}, {stroke: COLOURS.line, width: 1.4, points: {show: false},
        ...series.pooled ? {paths: () => null} : state ? {paths: uPlot.paths.stepped({align: 1})} : {}}],
      hooks: {
        draw: [own => paintDots(own, series, drawn, unit), own => state && paintStates(own, series.states)],
        setCursor: [own => {
          const point = points[own.cursor.idx];
          fill(readout, point && point.value !== null && [el("b", spell(series, point.value)), " at ",
            Number.isNaN(point.time) ? "" : `${utc(point.time).slice(11)}, `, `packet ${whole(point.position)}`]);
        }],
      },
    }, points.length ? [points.map(point => point.x), points.map(point => point.value === null ? null : point.value / unit)]
      : [view.range(drawn.by), [null, null]]);
  }

  return {node, draw, destroy: () => plot.destroy()};
}

/** A few plots to start with: what broke its limits, then what varies, from different packets where there are any. */
function firstPlots() {
  const chosen = (data.violations ?? []).slice(0, 2).map(entry => allSeries[entry.plot]).filter(Boolean);
  const varies = series => new Set(numbers(data.arrays[series.data[0]]).subarray(0, 500)).size > 1;
  const rank = series => (series.kind ? 2 : 0) + (series.unit ? 0 : 1) + (series.pooled ? 2 : 0);
  const candidates = allSeries.slice(0, 3000).filter(series => series.kind !== "time" && !series.header && varies(series)).sort((a, b) => rank(a) - rank(b));
  for (const elsewhere of [true, false]) {
    for (const series of candidates) {
      const fresh = !chosen.some(other => elsewhere ? other.lane === series.lane : other === series);
      if (chosen.length < 3 && fresh) {
        chosen.push(series);
      }
    }
  }
  return chosen;
}

function workbench() {
  const open = new Map();
  const results = el(".results", {id: "results"});
  const stack = el("", {id: "open-plots"});
  const hint = el("p.dim", allSeries.length ? "Choose a parameter to plot it." : "No packet was decoded, so there is nothing to plot.");
  const search = searchBox(`Search ${counted(allSeries.length, "parameter")}`, list);
  const ordered = [...allSeries].sort((a, b) => a.lane - b.lane || (a.header ?? 0) - (b.header ?? 0));
  const entries = new Map();
  search.id = "search";
  search.addEventListener("keydown", event => event.key === "Enter" && entries.size && show(entries.keys().next().value));

  function list() {
    const wanted = matcher(search.value);
    const exact = series => [series.name, series.alias].some(name => name?.toLowerCase() === search.value.trim().toLowerCase());
    const found = ordered
      .filter(series => search.value || !series.header)
      .filter(series => wanted([series.name, series.alias, series.packet, series.unit, series.doc, series.states].join(" ")))
      .sort((a, b) => exact(b) - exact(a));
    entries.clear();
    fill(results, found.slice(0, MOST_LISTED).map((series, i) => {
      const entry = el("button.entry", {title: series.doc, onclick: () => open.has(series) ? close(series) : show(series)},
        series.name, el("span.dim", ` ${[series.alias, series.unit].filter(Boolean).join(" · ")}`), series.doc && el(".dim", series.doc));
      entry.setAttribute("aria-pressed", open.has(series));
      entries.set(series, entry);
      return [found[i - 1]?.lane !== series.lane && el(".group", series.packet), entry];
    }), found.length > MOST_LISTED && el("p.dim", `and ${whole(found.length - MOST_LISTED)} more; type to narrow the list`),
    !found.length && search.value && el("p.dim", "No parameter matches."));
  }

  function mark(series) {
    entries.get(series)?.setAttribute("aria-pressed", open.has(series));
    hint.hidden = open.size > 0;
  }

  function show(series) {
    if (!open.has(series)) {
      const plot = plotOf(series, () => close(series));
      open.set(series, plot);
      stack.prepend(plot.node);
      plot.draw();
      mark(series);
    }
    return open.get(series).node;
  }

  function close(series) {
    open.get(series).destroy();
    open.get(series).node.remove();
    open.delete(series);
    mark(series);
  }

  return {
    node: el(".workbench", el(".picker", search, results), el("", hint, stack)),
    show,
    start() {
      firstPlots().reverse().forEach(show);
      list();
    },
    draw: () => open.forEach(plot => plot.draw()),
    find(text) {
      search.value = text;
      list();
      search.focus();
    },
  };
}

