// The report's page: summary, timeline, plots and tables.

const SEVERITIES = [["informative", ""], ["low", "warn"], ["medium", "warn"], ["high", "bad"], ["failed", "bad"], ["warning", "warn"]];
const FAILED = 4;
const WARNED = 5;
const FATES = ["decoded", "unknown", "idle", "damaged", "framing"];

const sum = list => list.reduce((a, b) => a + b, 0);
const bench = workbench();
const lanesView = timeline(lane => bench.find(lane.name));
const counts = data.journalCounts;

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
    el(".account", parts));
}

const zoomButtons = [];

function zoomControls() {
  const buttons = [["◂", "Earlier", () => view.move(-0.5, 1)], ["▸", "Later", () => view.move(0.5, 1)],
    ["Zoom out", "", () => view.move(0, 3)], ["Show all", "", () => view.reset()]]
    .map(([text, title, onclick]) => el("button", {title, onclick, disabled: true}, text));
  zoomButtons.push(...buttons);
  return [el("span.dim.grow", "Drag across a chart to zoom."), buttons];
}

function axisChoice() {
  const choice = el("select", {id: "axis", onchange: () => {
    view.by = choice.value;
    lanesView.draw();
    bench.draw();
  }}, el("option", {value: "time"}, "by time (UTC)"), el("option", {value: "position"}, "by packet number"));
  choice.setAttribute("aria-label", "Horizontal axis");
  return hasTimes && choice;
}

const PLACE = [["Time (UTC)", "tight"], ["Packet no.", "number"], ["File", "tight"], ["Byte offset", "number"]];

function place(entry) {
  return [
    typeof entry.time === "number" && (entry.near ? "after " : "") + utc(entry.time),
    entry.position !== undefined && whole(entry.position),
    data.fileCount > 1 && (data.files[entry.file] ?? `no. ${entry.file + 1}`),
    whole(entry.offset)];
}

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
  const rows = (data.journal ?? []).filter(entry => kinds.includes(entry.kind)).map(entry =>
    [...place(entry), el(`span.tag.${SEVERITIES[entry.kind][1]}`, SEVERITIES[entry.kind][0]), entry.packet, entry.text]);
  const tally = kinds.filter(kind => counts[kind] && counts[kind] < sum(kinds.map(own => counts[own]))).map(kind => `${SEVERITIES[kind][0]} ${whole(counts[kind])}`).join(" · ");
  return listing(id, title, sum(kinds.map(kind => counts[kind])), none,
    [...PLACE, [id === "events" ? "Severity" : "Outcome", "tight"], ["Report", "tight"], ["Contents"]], rows, tally);
}

function limits() {
  const when = at => at.time === null ? `packet ${whole(at.position)}` : utc(at.time).slice(0, 19);
  const rows = (data.violations ?? []).map(entry => [
    entry.plot === undefined ? entry.name
      : el("button.link", {onclick: () => bench.show(allSeries[entry.plot]).scrollIntoView({block: "center"})}, entry.name),
    entry.packet,
    entry.hard > 0 && el("span.tag.bad", whole(entry.hard)),
    entry.soft > 0 && el("span.tag.warn", whole(entry.soft)),
    entry.range > 0 && el("span.tag.warn", whole(entry.range)),
    entry.label ?? (entry.low !== null && [...new Set([entry.low, entry.high].map(value => value === null ? "∞" : decimal(value, 9)))].join(" to ") + ` ${entry.unit ?? ""}`),
    when(entry.first), when(entry.last)]);
  return listing("limits", "Limit violations", data.violators,
    data.hasLimits ? "No value is outside its limits." : "The database gives no limits for these packets.",
    [["Parameter"], ["Packet"], ["Hard", "number"], ["Soft", "number"], ["Not allowed", "number"], ["Offending values"], ["First", "tight"], ["Last", "tight"]], rows);
}

function gaps() {
  const rows = (data.gaps ?? []).map(gap => [...place(gap), gap.apid, gap.after, whole(gap.missing), lanes[gap.lane]?.name ?? " "]);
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
  tiles(),
  account(),
  el("section", {id: "timeline"}, el(".bar", el("h2", "Timeline"), zoomControls(), lanesView.filter, axisChoice()), lanesView.node),
  el("section", {id: "plots"}, el(".bar", el("h2", "Plots"), zoomControls()),
    data.leftOut > 0 && el("p.note.warn", `The page has no room for ${counted(data.leftOut, "more plot")}. Choose them with --select.`),
    bench.node),
  journal("events", "Events", [0, 1, 2, 3], data.pus ? "No report of PUS service 5." : "The database defines no PUS reports."),
  journal("commands", "Failed commands", [FAILED, WARNED],
    data.pus || data.answers ? "No report says that a command failed." : "The database defines no answers to commands."),
  limits(),
  gaps(),
  damage()));
view.changed = () => zoomButtons.forEach(button => {
  button.disabled = !view.zoom.time && !view.zoom.position;
});
lanesView.draw();
bench.start();
