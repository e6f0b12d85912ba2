// The report's page: summary, timeline, plots and tables.

const SEVERITIES = [["informative", ""], ["low", "warn"], ["medium", "warn"], ["high", "bad"], ["failed", "bad"], ["warning", "warn"]];
const FAILED = 4;
const WARNED = 5;
const FATES = ["decoded", "unknown", "idle", "damaged", "framing"];

const sum = list => list.reduce((a, b) => a + b, 0);
const bench = workbench();
const lanesView = timeline(lane => bench.find(lane.title));
const counts = data.journalCounts;
const frames = data.frames;

function duration(seconds) {
  const [days, hours, minutes] = [Math.floor(seconds / 86400), Math.floor(seconds / 3600) % 24, Math.floor(seconds / 60) % 60];
  const parts = [days && `${whole(days)} d`, hours && `${hours} h`, minutes && `${minutes} min`, !days && Math.floor(seconds % 60) && `${Math.floor(seconds % 60)} s`];
  return seconds < 60 ? `${decimal(seconds, 3)} s` : parts.filter(Boolean).join(" ");
}

function heading() {
  const [from, to] = hasTimes ? extent("time") : [];
  const others = data.fileCount > 1 ? ` and ${counted(data.fileCount - 1, "more file")}` : "";
  document.title = `${data.files?.[0] ?? "No input"}${others} · pass report`;
  return el("header", el("h1", "Pass report"),
    el("p", el("b", {title: data.files?.join("\n") ?? ""}, data.files?.[0], others)),
    el("p.dim", `Database ${data.database} · `,
      hasTimes ? `${utc(from).slice(0, 19)} to ${utc(to).slice(0, 19)} UTC (${duration(to - from)})`
        : "no packet has a time, so the axis is the packet's number in the input"));
}

function tiles() {
  const hard = data.violations?.some(entry => entry.hard);
  const tile = (id, number, label, tone, applies = true) => el("button", {onclick: () => document.getElementById(id).scrollIntoView()},
    el(`b.${number ? tone : ""}`, number || applies ? whole(number) : "–"), el("span.dim", label));
  return el(".tiles",
    tile("timeline", data.packets[0], "packets decoded", ""),
    tile("gaps", data.missing, data.missing ? `missing, in ${counted(data.gapCount, "gap")}` : "packets missing", "warn"),
    frames && tile("frames", frames.missing, `${frames.missing === 1 ? "frame" : "frames"} missing`, "warn"),
    frames && tile("frames", frames.incomplete, `incomplete ${frames.incomplete === 1 ? "packet" : "packets"}`, "warn"),
    tile("damage", data.bytes[3], "bytes damaged", "bad"),
    tile("events", sum(counts.slice(0, FAILED)), "events" + (sum(counts.slice(1, FAILED)) ? `, ${whole(sum(counts.slice(1, FAILED)))} anomalous` : ""),
      counts[3] ? "bad" : counts[1] + counts[2] ? "warn" : "", Boolean(data.pus)),
    tile("commands", counts[FAILED], counts[FAILED] === 1 ? "failed command" : "failed commands", "bad", Boolean(data.pus || data.answers)),
    tile("limits", data.violators, data.hasLimits || data.violators ? `parameter${data.violators === 1 ? "" : "s"} out of limits` : "no limits defined", hard ? "bad" : "warn", data.hasLimits));
}

function account() {
  const coloured = (selector, fate) => {
    const node = el(selector);
    node.style.background = KIND_COLOURS[fate];
    return node;
  };
  const parts = FATES.filter((fate, i) => data.bytes[i]).map(fate => {
    const part = coloured("", fate);
    part.style.flex = data.bytes[FATES.indexOf(fate)];
    return part;
  });
  return el("section", {id: "account"},
    el(".bar", el("h2", "Byte account"), el("span.dim.grow", counted(sum(data.bytes), "byte")),
      FATES.map((fate, i) => el(`span.${data.bytes[i] ? "" : "dim"}`, coloured("span.swatch", fate), `${fate} ${whole(data.bytes[i])}`,
        i < 3 && data.packets[i] > 0 && el("span.dim", ` (${counted(data.packets[i], "packet")})`)))),
    el(".account", parts),
    frames?.incompleteBytes + frames?.skippedBytes > 0 && el("p.dim",
      `Of the unknown bytes, ${whole(frames.incompleteBytes)} are in incomplete packets, and ${whole(frames.skippedBytes)} in frames that were skipped.`));
}

const zoomButtons = [];

function zoomControls() {
  const buttons = [["◂", "Earlier", () => view.move(-0.5, 1)], ["▸", "Later", () => view.move(0.5, 1)],
    ["Zoom out", "", () => view.move(0, 3)], ["Show all", "", () => view.reset()]]
    .map(([text, title, onclick]) => el("button", {title, onclick}, text));
  zoomButtons.push(...buttons);
  return [el("span.dim.grow.hint", "Drag across a chart to zoom, or use + − ← → 0 on it."), el("button", {onclick: () => view.move(0, 1 / 3)}, "Zoom in"), buttons];
}

function redraw() {
  lanesView.draw();
  bench.draw();
}

function axisChoice() {
  const choice = el("select", {id: "axis", onchange: () => {
    view.by = choice.value;
    redraw();
  }}, el("option", {value: "time"}, "by time (UTC)"), el("option", {value: "position"}, "by packet number"));
  choice.setAttribute("aria-label", "Horizontal axis");
  return hasTimes && choice;
}

const PLACE = [["Time (UTC)", "tight"], ["Packet no.", "number"], ["File", "tight"], ["Byte offset", "number"]];

const fileOf = entry => data.fileCount > 1 && (data.files[entry.file] ?? `no. ${entry.file + 1}`);

function place(entry) {
  return [
    typeof entry.time === "number" && (entry.near ? "after " : "") + utc(entry.time),
    entry.position !== undefined && whole(entry.position),
    fileOf(entry),
    whole(entry.offset)];
}

/** Entries in the order of time, where all have one: inputs need not come in that order. */
const byTime = (entries = []) => entries.every(entry => typeof entry.time === "number") ? [...entries].sort(inOrder) : entries;

/** A section with a table that can be filtered; `total` counts the rows that the page has no room for too. */
function listing(id, title, total, none, columns, rows, remark) {
  if (!rows.length) {
    return el("section", {id}, el(".bar", el("h2", title), el("span.dim", none, " ", remark)));
  }
  const body = table(columns, rows);
  const filter = rows.length > 10 && searchBox("Filter", query => {
    const wanted = matcher(query);
    body.querySelectorAll("tbody tr").forEach(row => {
      row.hidden = !wanted([...row.cells].map(cell => cell.textContent).join(" "));
    });
  });
  return el("section", {id}, el(".bar", el("h2", title),
    el("span.dim.grow", total > rows.length ? `${whole(rows.length)} of ${whole(total)} are listed.` : "", " ", remark), filter), body);
}

function journal(id, title, kinds, none) {
  const rows = byTime(data.journal?.filter(entry => kinds.includes(entry.kind))).map(entry =>
    [...place(entry), el(`span.tag.${SEVERITIES[entry.kind][1]}`, SEVERITIES[entry.kind][0]), entry.packet, entry.text]);
  const tally = kinds.filter(kind => counts[kind] && counts[kind] < sum(kinds.map(own => counts[own]))).map(kind => `${SEVERITIES[kind][0]} ${whole(counts[kind])}`).join(" · ");
  return listing(id, title, sum(kinds.map(kind => counts[kind])), none,
    [...PLACE, [id === "events" ? "Severity" : "Outcome", "tight"], ["Report", "tight"], ["Contents"]], rows, tally);
}

function limits() {
  const when = at => Number.isNaN(at.time) ? `packet ${whole(at.position)}` : utc(at.time).slice(0, 19);
  const span = ends => [...new Set(ends.map(value => value === null ? "∞" : decimal(value, 9)))].join(" to ");
  const rows = violators.map(entry => {
    const link = (text, violation) => entry.plot === undefined ? text
      : el("button.link", {onclick: () => bench.showViolation(allSeries[entry.plot], violation)}, text);
    return [
      link(entry.name, entry.points.find(point => point.marks === HARD) ?? entry.first),
      entry.packet,
      entry.hard > 0 && el("span.tag.bad", whole(entry.hard)),
      entry.soft > 0 && el("span.tag.warn", whole(entry.soft)),
      entry.range > 0 && el("span.tag.warn", whole(entry.range)),
      [entry.label, entry.values && `${span(entry.values)} ${entry.unit ?? ""}`.trim(), entry.raws && `raw ${span(entry.raws)}, outside its curve`].filter(Boolean).join("; "),
      link(when(entry.first), entry.first), link(when(entry.last), entry.last)];
  });
  const unchecked = data.uncompared > 0 && `${counted(data.uncompared, "value")} could not be checked (${data.uncomparedNames.join(", ")}).`;
  const none = unchecked || data.warningCount ? "No value that was checked is outside its limits." : "No value is outside its limits.";
  return listing("limits", "Limit violations", data.violators, data.hasLimits ? none : "The database gives no limits for these packets.",
    [["Parameter"], ["Packet"], ["Hard", "number"], ["Soft", "number"], ["Not allowed", "number"], ["Offending values"], ["First", "tight"], ["Last", "tight"]], rows, unchecked);
}

function warnings() {
  const count = data.warningCount;
  return count > 0 && el("details.note.warn", {id: "warnings", open: count <= 8},
    el("summary", `The database has ${counted(count, "warning")}, which may bear on the values and limits here.`),
    el("ul", data.warnings.map(warning => el("li", warning)),
      count > data.warnings.length && el("li", `and ${whole(count - data.warnings.length)} more, which kiruna db lint lists`)));
}

function frameAccount() {
  const tally = [counted(frames.good, "good frame"), `${whole(frames.missing)} missing`,
    ...["damaged", "corrected", "repeated"].map(fate => frames[fate] && `${whole(frames[fate])} ${fate}`), counted(frames.incomplete, "incomplete packet")];
  return el("section", {id: "frames"},
    el(".bar", el("h2", "Transfer frames"), el("span.dim.grow", tally.filter(Boolean).join(" · "), frames.cut && " · only the first breaks are listed")),
    frames.channels && table([["File", "tight"], ["Channel"], ["Frames", "number"], ["Missing", "number"], ["Packets", "number"]],
      frames.channels.map(row => [fileOf(row), row.channel, whole(row.frames), whole(row.missing), whole(row.packets)])),
    frames.breaks && table([["File", "tight"], ["Byte offset", "number"], ["Channel"], ["Break"], ["After count", "number"], ["Next count", "number"], ["Missing", "number"]],
      frames.breaks.map(row => [fileOf(row), whole(row.offset), row.channel, row.kind, row.after, row.next, whole(row.missing)])));
}

function gaps() {
  const rows = byTime(data.gaps).map(gap => [...place(gap), gap.apid, gap.after, whole(gap.missing), lanes[gap.lane]?.title ?? " "]);
  return listing("gaps", "Gaps", data.gapCount, "No sequence count was skipped.",
    [...PLACE, ["APID", "number"], ["After count", "number"], ["Missing", "number"], ["Next packet"]], rows,
    data.duplicates > 0 && `${counted(data.duplicates, "packet")} repeated a sequence count.`);
}

function damage() {
  const rows = (data.damage ?? []).map(entry => [...place(entry), whole(entry.bytes), entry.text]);
  return listing("damage", "Damage", data.packets[3], "None.", [...PLACE, ["Bytes", "number"], ["What was found"]], rows);
}

document.body.append(el("main.report",
  heading(),
  (data.notes ?? []).map(note => el("p.note", note)),
  warnings(),
  tiles(),
  account(),
  el("section", {id: "timeline"}, el(".bar", el("h2", "Timeline"), zoomControls(), lanesView.filter, axisChoice()), lanesView.node),
  el("section", {id: "plots"}, el(".bar", el("h2", "Plots"), zoomControls()),
    data.leftOut > 0 && el("p.note.warn", `The page has no room for ${counted(data.leftOut, "more plot")}. Choose them with --select.`),
    bench.node),
  data.track && groundTrack(),
  journal("events", "Events", [0, 1, 2, 3], data.pus ? "No report of PUS service 5." : "The database defines no PUS reports."),
  journal("commands", "Failed commands", [FAILED, WARNED],
    data.pus || data.answers ? "No report says that a command failed." : "The database defines no answers to commands."),
  limits(),
  frames && frameAccount(),
  gaps(),
  damage()));
view.changed = () => zoomButtons.forEach(button => {
  button.disabled = !view.zoom.time && !view.zoom.position;
});
addEventListener("popstate", () => view.restore());
phone.addEventListener("change", redraw);
view.restore();
lanesView.draw();
bench.start();
