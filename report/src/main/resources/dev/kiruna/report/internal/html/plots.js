// The report's plots, and the list in which they are found.

const AFTER_HOLE = 1;
const SOFT = 2;
const HARD = 4;
const MOST_LISTED = 300;
const MOST_DOTS = 150;
const MOST_STATE_NAMES = 24;

const allSeries = (data.series ?? []).map(series => ({...series, packet: lanes[series.lane].title, doc: data.texts?.[series.doc] ?? ""}));
const inOrder = (a, b) => a.time - b.time || a.position - b.position;

/** Each parameter out of limits, with its first and last violation, and all that the page holds in the order of time. */
const violators = (data.violations ?? []).map(entry => {
  const flat = numbers(entry.points);
  const all = Array.from({length: flat.length / 5}, (unused, i) => {
    const [time, position, value, raw, marks] = flat.subarray(5 * i);
    return {time, position, value: Number.isFinite(value) ? value : null, raw, marks};
  });
  const points = [...new Map(all.map(point => [`${point.position} ${point.value} ${point.raw}`, point])).values()].sort(inOrder);
  const same = end => points.find(point => point.position === end.position);
  const violator = {...entry, points, first: same(all[0]), last: same(all[1]), count: entry.soft + entry.hard + entry.range};
  if (entry.plot !== undefined) {
    allSeries[entry.plot].violator = violator;
  }
  return violator;
});

/** Without `digits`, a value is exact. */
function spell(series, value, digits) {
  if (series.kind === "state") {
    return series.states[value];
  }
  const rounded = series.kind === "int" && !Number.isSafeInteger(value);
  return series.kind === "time" ? utc(value)
    : (rounded ? "≈ " : "") + (digits ? decimal(value, digits) : String(value)) + (series.unit ? ` ${series.unit}` : "");
}

/** The points that thinning kept, with the violations and the ends of long flat runs, in input order. */
function keptPoints(series) {
  const [values, times, positions, marks] = series.data.map(index => numbers(data.arrays[index]));
  const points = Array.from(values, (value, i) => ({value, time: times[i], position: positions[i], marks: marks[i]}));
  const held = new Set(points.map(point => `${point.position} ${point.value}`));
  const ends = (series.flats ?? []).flatMap(([value, mark, from, first, to, last]) =>
    [{value, marks: mark, time: from ?? NaN, position: first}, {value, marks: mark, time: to ?? NaN, position: last}]);
  const more = [...series.violator?.points ?? [], ...ends]
    .filter(point => point.value !== null && held.size < held.add(`${point.position} ${point.value}`).size);
  return [...points, ...more].sort((a, b) => a.position - b.position);
}

/** The series' points along its axis, with a null wherever the line breaks. */
function pointsOf(series) {
  const kept = keptPoints(series);
  const valueless = series.violator?.points.filter(point => point.value === null) ?? [];
  const timed = ![...kept, ...valueless].some(point => Number.isNaN(point.time));
  const by = timed ? view.by : "position";
  const sorted = kept.map((point, rank) => ({...point, rank, x: point[by]})).sort((a, b) => a.x - b.x);
  const follows = i => sorted[i].rank === sorted[i - 1].rank + 1;
  const steps = sorted.flatMap((point, i) => i && follows(i) ? [point.x - sorted[i - 1].x] : []).sort((a, b) => a - b);
  // Inputs that come out of order meet here for the first time, and may have a silence between them.
  const apart = i => i && !follows(i) && sorted[i].x - sorted[i - 1].x > 4 * (steps[steps.length >> 1] ?? Infinity);
  const points = sorted.flatMap((point, i) => point.marks & AFTER_HOLE || apart(i) ? [{x: point.x, value: null}, point] : [point]);
  return {by, points, timed, values: kept.map(point => point.value), valueless: valueless.map(point => ({...point, x: point[by]})),
    stepsBack: sorted.some((point, i) => point.rank !== i)};
}

/** The packet nearest to x. A run of one value has points only at its ends, so there the lane's own times tell. */
function nearest(series, {by, points, valueless}, x) {
  const after = points.findIndex(point => point.x >= x);
  const [left, right] = [points[after - 1], points[after]];
  const lane = lanes[series.lane];
  const flat = left?.value !== null && right && left?.value === right.value && !series.pooled && series.count + (series.none ?? 0) === lane.count
    && (series.thinned ? series.flats?.some(run => run[3] <= left.position && right.position <= run[5]) : right.rank === left.rank + 1);
  const packet = flat && nearestPacket(lane, by, x, left.position, right.position);
  if (packet) {
    return {...left, position: packet.position, time: Number.isNaN(left.time) ? NaN : packet.time, certain: true};
  }
  const point = [...points.filter(own => own.value !== null), ...valueless]
    .reduce((best, own) => !best || Math.abs(own.x - x) < Math.abs(best.x - x) ? own : best, null);
  return point && {...point, certain: !series.thinned && !flat};
}

const severity = mark => mark & HARD ? "hard" : "soft";
const limitValue = line => line.raw === undefined ? decimal(line.value)
  : line.value === undefined ? `no value (raw ${decimal(line.raw)})` : `${decimal(line.value, 6)} (raw ${decimal(line.raw)})`;

function reading(series, point) {
  return [el("b", point.value === null ? `no value${Number.isNaN(point.raw) ? "" : `, raw ${point.raw}`}` : spell(series, point.value)), " at ",
    Number.isNaN(point.time) ? "" : `${utc(point.time)}, `, `packet ${whole(point.position)}`,
    point.marks > AFTER_HOLE && el(`span.${point.marks & HARD ? "bad" : "warn"}`, point.marks & HARD ? " · outside its hard limits" : " · outside its soft limits or range"),
    point.certain === false && el("span.dim", " · the nearest point that was kept")];
}

function facts(series, {by, values, timed, stepsBack, valueless}) {
  const [min, max] = [Math.min, Math.max].map(pick => values.reduce((a, b) => pick(a, b), values[0]));
  const limits = [...new Set(series.limits?.map(line => line.when))].flatMap(when => [SOFT, HARD].map(mark => {
    const lines = series.limits.filter(line => line.when === when && line.mark === mark);
    return lines.length && `${severity(mark)} limits ${lines.map(limitValue).join(", ")} ${when ?? ""}`.trim();
  }));
  return [
    counted(series.count, "value") + (series.pooled ? " of all these elements" : ""),
    series.none && `${whole(series.none)} without a value`,
    values.length && (series.kind === "state"
      ? series.states.slice(0, 12).map((state, i) => `${state} × ${whole(series.tally[i])}`).join(", ") + (series.states.length > 12 ? ", …" : "")
      : min === max ? `always ${spell(series, min, 15)}` : `from ${spell(series, min, 9)} to ${spell(series, max, 9)}`),
    ...limits,
    valueless.length && "a cross at the edge is a violation without a value",
    series.thinned && `thinned to ${counted(values.length, "point")}, the lowest and highest of each stretch`,
    stepsBack && "its times step back; drawn in order of time",
    !timed && by !== view.by && "not all its packets have a time",
  ].filter(Boolean).join(" · ");
}

/** The limits that a violation may have broken: the nearest of its severity in each set. */
function limitsBeside(series, point) {
  const lines = series.limits?.filter(line => line.mark & point.marks) ?? [];
  const distance = line => Math.abs(point.value === null ? (line.raw ?? line.value) - point.raw : (line.value ?? Infinity) - point.value);
  return lines.filter(line => line.value !== undefined && !lines.some(other => other.when === line.when && distance(other) < distance(line)))
    .map(line => line.value);
}

/** The limits that must be in sight, for the violations that are. */
function brokenLimits(series, by) {
  const [from, to] = view.range(by);
  const shown = series.violator?.points.filter(point => point[by] >= from && point[by] <= to) ?? [];
  return [...new Set(shown.flatMap(point => limitsBeside(series, point)))];
}

function paintLimits(plot, series, unit) {
  painting(plot, (ctx, scale) => {
    const {left, top, width, height} = plot.bbox;
    const named = [];
    ctx.font = AXIS_FONT.replace("11px", `${10 * scale}px`);
    ctx.textAlign = "right";
    ctx.textBaseline = "alphabetic";
    ctx.lineWidth = scale;
    ctx.setLineDash([5 * scale, 4 * scale]);
    for (const line of series.limits?.filter(own => own.value !== undefined) ?? []) {
      const y = plot.valToPos(line.value / unit, "y", true);
      ctx.strokeStyle = ctx.fillStyle = line.mark === HARD ? COLOURS.bad : COLOURS.warn;
      ctx.beginPath();
      [left, left + width].forEach(x => ctx.lineTo(x, y));
      ctx.stroke();
      if (y >= top && y <= top + height && named.every(other => Math.abs(other - y) > 11 * scale)) {
        named.push(y);
        ctx.fillText(`${severity(line.mark)} ${limitValue(line)} ${line.when ?? ""}`, left + width, y + (y < top + 12 * scale ? 11 : -3) * scale);
      }
    }
  });
}

function paintDots(plot, series, {points, valueless, by}, unit, chosen) {
  painting(plot, (ctx, scale) => {
    const {min, max} = plot.scales.x;
    const x = point => plot.valToPos(point[by], "x", true);
    const below = point => limitsBeside(series, point)[0] / unit < (plot.scales.y.min + plot.scales.y.max) / 2;
    const edge = point => plot.bbox.top + (below(point) ? plot.bbox.height - 6 * scale : 6 * scale);
    const y = point => point.value === null ? edge(point) : plot.valToPos(point.value / unit, "y", true);
    const colour = point => point.marks & HARD ? COLOURS.bad : point.marks & SOFT ? COLOURS.warn : COLOURS.line;
    const circle = (point, radius) => {
      ctx.strokeStyle = ctx.fillStyle = colour(point);
      ctx.beginPath();
      ctx.arc(x(point), y(point), radius * scale, 0, 2 * Math.PI);
    };
    const inView = point => point.value !== null && point.x >= min && point.x <= max;
    const all = series.pooled || ((points.length >= series.count || view.zoom[by]) && points.filter(inView).length <= MOST_DOTS);
    const atEnd = i => (points[i - 1]?.value ?? null) === null || (points[i + 1]?.value ?? null) === null;
    const dots = points.filter((point, i) => inView(point) && (all || atEnd(i) || point.marks > AFTER_HOLE));
    for (const point of dots.sort((a, b) => (a.marks >> 1) - (b.marks >> 1))) {
      circle(point, point.marks > AFTER_HOLE ? 3 : series.pooled ? 1.2 : 1.8);
      ctx.fill();
    }
    ctx.lineWidth = 2 * scale;
    for (const point of valueless) {
      ctx.strokeStyle = colour(point);
      ctx.beginPath();
      for (const side of [-4 * scale, 4 * scale]) {
        ctx.moveTo(x(point) - side, y(point) - 4 * scale);
        ctx.lineTo(x(point) + side, y(point) + 4 * scale);
      }
      ctx.stroke();
    }
    if (chosen) {
      circle(chosen, 7);
      ctx.stroke();
    }
  });
}

function verticalAxis(series, unit, by) {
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
    y: {range: (plot, least, most) => {
      const limits = brokenLimits(series, by).map(value => value / unit);
      const [min, max] = [Math.min(least, ...limits), Math.max(most, ...limits)];
      return least === null ? [0, 1] : min === max && series.kind && unit === 1 ? [min - 1, max + 1] : limits.length ? padded(...padded(min, max)) : padded(min, max);
    }},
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
  const fits = states.every(state => ctx.measureText(state).width <= (gutter() - 8) * scale);
  ctx.textAlign = fits ? "right" : "left";
  states.forEach((state, i) => {
    if (i % every === 0) {
      ctx.fillText(state, fits ? bbox.left - 7 * scale : bbox.left + 4 * scale, plot.valToPos(i, "y", true) - (fits ? 0 : 8 * scale));
    }
  });
  ctx.restore();
}

function plotOf(series, close) {
  const host = chartHost(`Plot of ${series.name}`);
  const readout = el("p.readout");
  const summary = el("p.facts.dim");
  const about = [series.packet, series.alias, series.doc].filter(Boolean).join(" · ");
  const violations = series.violator?.points ?? [];
  const place = el("span.dim");
  let [plot, drawn, chosen] = [null, null, null];
  const step = (text, title, by) => el("button", {title, onclick: () =>
    choose(violations.at((Math.max(violations.indexOf(chosen), by < 0 ? 0 : -1) + by) % violations.length))}, text);
  const node = el(".plot",
    el(".bar", el("h3", series.name, series.unit && ` (${series.unit})`), el("span.about.dim.grow", {title: about}, about),
      violations.length > 0 && el("span.steps", place, step("◂", "Previous violation", -1), step("▸", "Next violation", 1)),
      el("button.link", {onclick: close}, "close")),
    host, readout, summary);

  function tell() {
    const count = series.violator?.count ?? 0;
    const held = violations.length < count ? ` marked, of ${whole(count)}` : "";
    fill(place, (chosen ? `violation ${violations.indexOf(chosen) + 1} of ${violations.length}` : counted(violations.length, "violation")) + held);
    fill(readout, chosen && reading(series, chosen));
  }

  /** Zooms to one of its violations, with some points on either side. */
  function choose(violation) {
    chosen = violation;
    view.range(drawn.by);
    const [from, to] = view.full[drawn.by];
    view.show({[drawn.by]: view.around(drawn.by, violation[drawn.by], (to - from) * Math.max(0.002, 60 / drawn.points.length))});
    plot.redraw();
    tell();
  }

  function draw() {
    drawn = pointsOf(series);
    const {points, by} = drawn;
    const unit = magnitude(drawn.values);
    const state = series.kind === "state";
    fill(summary, facts(series, drawn));
    tell();
    plot?.destroy();
    plot = zoomable(host, by, {
      ...verticalAxis(series, unit, by),
      series: [{}, {stroke: COLOURS.line, width: 1.4, points: {show: false},
        ...series.pooled ? {paths: () => null} : state ? {paths: uPlot.paths.stepped({align: 1})} : {}}],
      hooks: {
        draw: [own => paintLimits(own, series, unit), own => paintDots(own, series, drawn, unit, chosen), own => state && paintStates(own, series.states)],
        setCursor: [own => {
          const point = own.cursor.left >= 0 ? nearest(series, drawn, own.posToVal(own.cursor.left, "x")) : chosen;
          fill(readout, point && reading(series, point));
        }],
      },
    }, points.length ? [points.map(point => point.x), points.map(point => point.value === null ? null : point.value / unit)]
      : [view.range(by), [null, null]]);
  }

  return {node, draw, choose, destroy: () => plot.destroy()};
}

/** A few plots to start with: what broke its limits, then what varies, from different packets where there are any. */
function firstPlots() {
  const chosen = violators.slice(0, 2).map(entry => allSeries[entry.plot]).filter(Boolean);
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
    showViolation(series, violation) {
      show(series).scrollIntoView({block: "center"});
      open.get(series).choose(violation);
    },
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

