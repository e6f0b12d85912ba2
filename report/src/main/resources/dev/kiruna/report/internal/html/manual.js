// The manual of a database. An address is #kind/index, or #packet/index/field, so no name becomes part of one.

const KINDS = [["telemetry", "Telemetry"], ["command", "Commands"], ["structure", "Structures"]];
const MOST_FOUND = 200;
const MOST_UNFOLDED = 40;
const MOST_LABELS_IN_ROW = 8;

const packets = (data.packets ?? []).map((packet, index) => ({...packet, index, fields: (packet.fields ?? []).map(i => data.fields[i])}));
const curves = data.curves ?? [];
const units = data.units ?? [];
const tables = data.tables ?? [];
const content = el("main", {id: "content"});
const results = el(".results", {id: "results"});
let drawn = [];

const link = (href, ...text) => el("a", {href}, text);
const joined = (parts, separator) => parts.filter(Boolean).flatMap((part, i) => i ? [separator, part] : [part]);
const section = (title, ...body) => el("section", el("h2", title), body);
const pairs = entries => (entries ?? []).map(([key, value]) => el("", el("span.dim", `${key} `), el("code", value)));
const firstSentence = text => text?.split(/(?<=\.)\s+(?=\p{Lu})/u)[0];
const packetLink = packet => link(`#packet/${packet.index}`, packet.name);
const direction = packet => packet.kind === "command" ? "TC" : "TM";
const curveName = curve => curve.name ?? `curve of ${curve.first}`;
const lines = list => list?.map(line => el("", line));

function properties(entries) {
  const given = entries.filter(([, value]) => value && value.length !== 0);
  return given.length > 0 && el("dl", given.map(([key, value]) => [el("dt", key), el("dd", value)]));
}

function title(item, kind) {
  return el("header", el(".bar", el("h1", item.name), el("span.tag", kind), el("span.dim", item.aliases?.join(", "))),
    item.doc && el("p.doc", item.doc));
}

function packetTable(list) {
  return table([["Name", "tight"], ["Alias"], ["Bytes", "number"], ["Modes"], ["Description"]], list.map(packet =>
    [packetLink(packet), packet.aliases?.join(", "), packet.bytes ?? "varies", packet.modes?.join(", "), firstSentence(packet.doc) ?? pairs(packet.match)]));
}

function overview() {
  const count = kind => packets.filter(packet => packet.kind === kind).length;
  return [
    title(data, "database"),
    el("section", properties([
      ["Contents", [counted(count("telemetry"), "telemetry packet"), counted(count("command"), "command"),
        counted(count("structure"), "structure"), counted(curves.length, "curve")].join(", ")],
      ["Units", joined(units.map((unit, i) => link(`#unit/${i}`, unit.name)), ", ")],
      ["Tables", joined(tables.map((own, i) => link(`#table/${i}`, own.name)), ", ")],
      ["Settings", pairs(data.settings)]])),
    KINDS.map(([kind, name]) => count(kind) > 0 && section(name, packetTable(packets.filter(packet => packet.kind === kind)))),
    data.warnings && section("What the loader repaired or left out", lines(data.warnings)),
  ];
}

function conversion(field) {
  const curve = curves[field.curve];
  if (!curve) {
    return null;
  }
  const href = `#curve/${field.curve}`;
  if (!curve.labels) {
    return el("", link(href, curve.formula && curve.formula.length < 60 ? curve.formula : curve.name ?? curve.kind));
  }
  const shown = curve.labels.slice(0, MOST_LABELS_IN_ROW).map(([raw, text]) => [el("span.dim", `${raw}\u00a0`), text]);
  return el("", joined(shown, ", "), curve.labels.length > shown.length && [", ", link(href, `all ${curve.labels.length} labels`)]);
}

function faultName(name, unit) {
  const index = units[unit]?.faults?.findIndex(fault => fault.name === name) ?? -1;
  return index < 0 ? name : [link(`#unit/${unit}/${index}`, name), el("span.dim", ` ${units[unit].faults[index].code}`)];
}

function fieldTable(packet, fields) {
  const node = table([["Byte", "number"], ["Bit", "number"], ["Bits", "number"], ["Name", "tight"], ["Type", "tight"], ["Unit", "tight"], ["Description", "text.wide"], ["Values"]],
    fields.map(field => [
      field.derived ? "" : field.at === undefined ? el("span.dim", "varies") : Math.floor(field.at / 8),
      field.at !== undefined && !field.derived && field.at % 8,
      field.derived ? "" : field.bits ?? el("span.dim", "varies"),
      [el("b", field.name), field.aliases && el(".dim", field.aliases.join(", "))],
      field.type + (field.count ? ` × ${field.count}` : ""),
      field.unit,
      [field.doc, field.source && el("span.dim", ` (${field.source})`)],
      [conversion(field), pairs(field.keys?.filter(([key]) => packet.kind !== "telemetry" || !key.endsWith("default"))), field.when && pairs([["only when", field.when]]),
        field.fault && packet.kind === "command" && el("", el("span.dim", "fault "), faultName(field.fault, packet.unit))]]));
  node.querySelectorAll("tbody tr").forEach((row, i) => {
    row.id = `row-${packet.fields.indexOf(fields[i])}`;
  });
  return node;
}

function checkTable(checks, unit) {
  return table([["Requirement"], ["Fault and code"], ["Reported with"], ["Message"]], checks.map(check => [
    [check.expression ? el("code", check.expression) : check.words, pairs(check.keys)],
    [faultName(check.fault, unit), check.warning && [" ", el("span.tag.warn", "warning")]],
    check.params && el("code", check.params.join(", ")),
    check.message]));
}

function packetPage(index) {
  const packet = packets[index];
  const command = packet.kind === "command";
  const unit = units[packet.unit];
  const header = packet.fields.filter(field => field.inherited);
  const own = packet.fields.filter(field => !field.inherited);
  return [
    title(packet, packet.kind),
    el("section", properties([
      ["Identified by", [joined((packet.match ?? []).map(([key, value]) => el("code", `${key} ${/^\[|\.\./.test(value) ? "in" : "="} ${value}`)), ", "), packet.when && pairs([["when", packet.when]])].flat().filter(Boolean)],
      ["Service", packet.services?.slice(0, 16).map(pair => `${direction(packet)}(${pair})`).join(", ")],
      ["Length", packet.bytes === undefined ? "varies" : counted(packet.bytes, "byte")],
      ["Dated by", packet.time],
      ["Stale after", packet.staleAfter && `${packet.staleAfter} s`],
      ["Unit", unit && link(`#unit/${packet.unit}`, unit.name)],
      ["Accepted in", command && (packet.modes ? joined(packet.modes.map(mode => el("span.tag", mode)), " ") : unit && "every mode")],
      ["Changes", packet.effects?.map(effect => el("", el("code", effect)))],
      ["Assumes", lines(packet.assumes)],
      ["Source", packet.source]])),
    el("section", diagram(packet, field => `#packet/${index}/${packet.fields.indexOf(field)}`)),
    section(command ? "Arguments" : "Fields", own.length ? fieldTable(packet, own) : el("p.dim", "None beyond the header.")),
    packet.rules && section("Rules and their faults", checkTable(packet.rules, packet.unit)),
    command && unit?.checks && section("What the unit checks in every command, in its order", checkTable(unit.checks, packet.unit)),
    header.length > 0 && section("Header and trailer", fieldTable(packet, header)),
  ];
}

function curvePlot(plot, unit) {
  const host = el("");
  const readout = el("span.dim", "\u00a0");
  const [xUnit, yUnit] = [plot.raw, plot.values].map(magnitude);
  const numbered = (scale, options) => axis({
    splits: (own, i, min, max) => ticks(min, max, 8), values: (own, splits) => splits.map(split => tickLabel(split * scale)), ...options});
  queueMicrotask(() => drawn.push(chart(host, {
    height: 300,
    padding: [10, 40, 0, 0],
    scales: {x: {time: false}, y: {range: (own, min, max) => min === null ? [0, 1] : padded(min, max)}},
    axes: [numbered(xUnit, {label: "raw value", size: 24}), numbered(yUnit, {label: unit || "engineering value", size: 90})],
    series: [{}, {stroke: COLOURS.line, width: 1.6, points: {show: plot.raw.length <= 64, size: 5, fill: COLOURS.line},
      ...plot.steps ? {paths: uPlot.paths.stepped({align: 1})} : {}}],
    hooks: {setCursor: [own => {
      const at = own.cursor.idx;
      fill(readout, at === null ? "\u00a0" : `${decimal(plot.raw[at])} → ${plot.values[at] === null ? "no value" : `${decimal(plot.values[at], 10)} ${unit ?? ""}`}`);
    }]},
  }, [plot.raw.map(raw => raw / xUnit), plot.values.map(value => value === null ? null : value / yUnit)])));
  return [host, readout];
}

function curveBody(curve, unit) {
  return [
    curve.formula && el("p", el("code", `value = ${curve.formula}`)),
    curve.remark && el("p.dim", curve.remark),
    curve.plot && curvePlot(curve.plot, unit),
    curve.labels && table([["Raw", "number"], ["Label"]], curve.labels),
    curve.points && table([["Raw", "number"], [unit ? `Value (${unit})` : "Value"]], curve.points.map(point => point.map(value => decimal(value)))),
    curve.contexts?.map(context => [el("h3", context.when ? ["When ", el("code", context.when)] : "Otherwise"), curveBody(context, unit)]),
  ];
}

function curvePage(index) {
  const curve = curves[index];
  const users = packets.flatMap(packet => packet.fields.flatMap((field, i) =>
    field.curve === index ? [[link(`#packet/${packet.index}/${i}`, field.name), packet.name, field.doc]] : []));
  return [
    title({name: curveName(curve)}, curve.kind),
    el("section", curveBody(curve, curve.unit)),
    section(`Used by ${counted(users.length, "field")}`, table([["Field", "tight"], ["Packet", "tight"], ["Description"]], users.slice(0, 1000))),
  ];
}

function unitPage(index) {
  const unit = units[index];
  const commands = packets.filter(packet => packet.unit === index);
  const raisers = name => {
    const found = commands.filter(packet => packet.faults?.includes(name) || [...packet.rules ?? [], ...packet.fields].some(part => part.fault === name));
    if (!found.length) {
      return unit.checks?.some(check => check.fault === name) && "only bytes that are none of its commands";
    }
    return found.length > 1 && found.length === commands.length ? "any command" : joined(found.map(packetLink), ", ");
  };
  const faults = unit.faults && table([["Code", "number"], ["Name", "tight"], ["Report", "tight"], ["Meaning"], ["Raised by"]], unit.faults.map(fault => [
    fault.code, [el("b", fault.name), fault.warning && [" ", el("span.tag.warn", "warning")]], fault.report, fault.doc,
    raisers(fault.name)]));
  faults?.querySelectorAll("tbody tr").forEach((row, i) => {
    row.id = `row-${i}`;
  });
  return [
    title(unit, "unit"),
    el("section", properties([["State", lines(unit.state)], ["Assumes", lines(unit.assumes)], ["Answers", lines(unit.answers)], ["Source", unit.source]])),
    unit.checks && section("Checks, in the unit's order", checkTable(unit.checks, index)),
    faults && section("Faults", faults),
    section("Commands", packetTable(commands)),
  ];
}

function tablePage(index) {
  const own = tables[index];
  return [title(own, "table"), el("section", table(["key", ...own.columns ?? []].map(name => [name]), own.rows ?? []))];
}

const PAGES = new Map([["packet", [packets, packetPage]], ["curve", [curves, curvePage]], ["unit", [units, unitPage]], ["table", [tables, tablePage]]]);
let shownPage = null;

function markCurrent() {
  results.querySelectorAll("a").forEach(entry => entry.setAttribute("aria-current", entry.hash === location.hash || entry.hash === shownPage));
  const current = results.querySelector("[aria-current=true]");
  if (current && !search.value) {
    current.closest("details").open = true;
    current.scrollIntoView({block: "nearest"});
  }
}

function route() {
  const [kind, index, row] = location.hash.slice(1).split("/");
  const [items, page] = PAGES.get(kind) ?? [];
  const known = /^\d+$/.test(index) && items?.[index];
  const address = known ? `#${kind}/${index}` : "#";
  if (address !== shownPage) {
    drawn.forEach(plot => plot.destroy());
    drawn = [];
    fill(content, known ? page(Number(index)) : overview());
    shownPage = address;
    document.title = `${known ? content.querySelector("h1").textContent : "Manual"} · ${data.name}`;
    scrollTo(0, 0);
  }
  markCurrent();
  content.querySelector("tr.chosen")?.classList.remove("chosen");
  const chosen = document.getElementById(`row-${row}`);
  chosen?.classList.add("chosen");
  chosen?.scrollIntoView({block: "center"});
}

/** All that can be found. What is `listed` shows without a search too. */
function catalogue() {
  const entry = (group, href, item, about, more, listed) => ({group, href, listed, about, name: item.name,
    names: [item.name, ...item.aliases ?? []].map(name => name.toLowerCase()), text: [item.name, item.aliases, item.doc, more].join(" ")});
  const headers = new Set();
  return [
    units.map((unit, i) => entry("Units", `#unit/${i}`, unit, "checks, faults and state", "", true)),
    KINDS.map(([kind, group]) => packets.filter(packet => packet.kind === kind).map(packet =>
      ({...entry(group, `#packet/${packet.index}`, packet, firstSentence(packet.doc), packet.match?.map(pair => pair.join("=")), true), packet}))),
    packets.map(packet => packet.fields.map((field, i) => !(field.inherited && headers.has(field)) && headers.add(field)
      && entry("Fields", `#packet/${packet.index}/${i}`, field, [packet.name, field.doc].filter(Boolean).join(" · "), `${packet.name} ${field.unit ?? ""}`))),
    units.map((unit, i) => (unit.faults ?? []).map((fault, row) =>
      entry("Faults", `#unit/${i}/${row}`, fault, `${fault.code} · ${fault.doc ?? unit.name}`, `${fault.code} 0x${Number(fault.code).toString(16)}`))),
    curves.map((curve, i) => entry("Curves", `#curve/${i}`, {name: curveName(curve)}, curve.kind, curve.labels?.map(label => label[1]), curve.name)),
    tables.map((own, i) => entry("Tables", `#table/${i}`, own, "", own.columns, true)),
  ].flat(2).filter(Boolean);
}

const entries = catalogue();

/** The packets that a query such as TC(6,212), TM[3,25] or 3,25 asks for. */
function byService(query) {
  const [, way, service, subservice] = /^(tc|tm)?[\s_([]*(\d+)\s*[\s,.;/_]\s*(\d+)[\s)\]]*$/.exec(query) ?? [];
  return entries.filter(({packet}) => packet?.services?.includes(`${Number(service)},${Number(subservice)}`)
    && (!way || way.toUpperCase() === direction(packet)));
}

function list(query) {
  const wanted = matcher(query);
  const name = query.trim().toLowerCase();
  const served = byService(name);
  const matches = served.length ? served : entries.filter(entry => name ? wanted(entry.text) : entry.listed);
  const exact = matches.filter(entry => entry.names.includes(name));
  const groups = new Map();
  for (const entry of new Set([...exact, ...matches])) {
    (groups.get(entry.group) ?? groups.set(entry.group, []).get(entry.group)).push(entry);
  }
  fill(results, [...groups].map(([group, found]) => {
    const shown = name ? found.slice(0, MOST_FOUND) : found;
    return el("details", {open: Boolean(name) || matches.length <= MOST_UNFOLDED}, el("summary.group", `${group} (${whole(found.length)})`),
      shown.map(entry => el("a.entry", {href: entry.href, title: entry.about ?? ""}, entry.name, name && entry.about && el(".dim", entry.about))),
      found.length > shown.length && el("p.dim", `and ${whole(found.length - shown.length)} more; type to narrow the list`));
  }), !matches.length && el("p.dim", "Nothing matches."));
  markCurrent();
}

const search = searchBox("Search names, texts, codes, TC(6,2)", list);
search.id = "search";
search.addEventListener("keydown", event => event.key === "Enter" && results.querySelector("a")?.click());
document.body.append(el(".manual", el("nav", el("h2", link("#", data.name)), search, results), content));
addEventListener("hashchange", route);
list("");
route();
