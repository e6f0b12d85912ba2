// The manual's bit-layout diagram: 32 bits a row, the first bit at the left.

const ROW_BITS = 32;

const shortName = field => field.element ? field.name.slice(field.element.length + 1) : field.name;

function box(field, href, text) {
  const title = [field.name, field.type, field.bits === undefined ? "variable length" : counted(field.bits, "bit"),
    field.when && `when ${field.when}`, field.doc].filter(Boolean).join("\n");
  return el(`a.box.${field.when ? "optional" : field.inherited ? "inherited" : ""}`, {href, title}, text);
}

function placed(node, column, bits) {
  node.style.gridColumn = `${column + 2} / span ${bits}`;
  return node;
}

/** The rows at which something starts or ends, each with the row after its last: the rows between are all alike. */
function bands(fields, end) {
  const edges = new Set([0, Math.ceil(end / ROW_BITS)]);
  for (const bit of [end, ...fields.flatMap(field => [field.at, field.at + field.bits])]) {
    edges.add(Math.floor(bit / ROW_BITS)).add(Math.ceil(bit / ROW_BITS));
  }
  const sorted = [...edges].sort((a, b) => a - b);
  return sorted.slice(1).map((to, i) => [sorted[i], to]);
}

/** One band. Fields that overlap, as the branches of a choice do, fall into rows of their own. */
function band([first, after], fields, end, link) {
  const start = first * ROW_BITS;
  const used = new Array(ROW_BITS).fill(false);
  const cells = fields.filter(field => field.at < start + ROW_BITS && field.at + field.bits > start).map(field => {
    const from = Math.max(field.at - start, 0);
    const to = Math.min(field.at + field.bits - start, ROW_BITS);
    used.fill(true, from, to);
    const name = shortName(field) + (field.aliases && to - from >= 8 ? ` (${field.aliases[0]})` : "") + (field.count ? ` × ${field.count}` : "");
    return placed(box(field, link(field), el("span", field.at < start ? `… ${name}` : name)), from, to - from);
  });
  used.fill(true, Math.max(0, end - start));
  for (let from = used.indexOf(false); from >= 0; from = used.indexOf(false, from + 1)) {
    const to = used.includes(true, from) ? used.indexOf(true, from) : ROW_BITS;
    used.fill(true, from, to);
    cells.push(placed(el(".box.unused", {title: `spare, ${counted(to - from, "bit")}`}, "\u00a0"), from, to - from));
  }
  return el(".word", el(".at", after - first > 1 ? `${first * 4}–${after * 4 - 1}` : first * 4), cells);
}

/** The boxes of these fields, with positions counted from `origin`; `bits` is their total where that is known. */
function boxes(fields, origin, bits, link) {
  const stored = fields.filter(field => !field.derived && (field.type !== "group" || field.count))
    .map(field => ({...field, own: field, at: field.at === undefined ? undefined : field.at - origin}));
  const address = field => link(field.own);
  const fixed = stored.filter(field => field.at >= 0 && field.bits > 0);
  const floating = stored.filter(field => !(field.at >= 0) || field.bits === undefined);
  const last = fixed.reduce((most, field) => Math.max(most, field.at + field.bits), 0);
  const end = Math.max(last, floating.length ? floating[0].at || 0 : bits);
  return el(".diagram",
    end > 0 && el(".word.ruler", el(".at", "byte \\ bit"), Array.from({length: ROW_BITS}, (unused, bit) => el("", bit))),
    bands(fixed, end).map(rows => band(rows, fixed, end, address)),
    floating.length > 0 && [el("p.dim.floating", end > 0 ? "then, with places or lengths that vary:" : "in this order:"),
      el(".floating", floating.map(field => box(field, address(field),
        shortName(field) + (field.count ? ` × ${field.count}` : field.bits ? ` (${counted(field.bits, "bit")})` : ""))))]);
}

/** The diagram of a packet, and of one element of each array of groups. `link` gives the address of a field's row. */
function diagram(packet, link) {
  const key = (tone, text) => el("span.dim", el(`span.swatch.box.${tone}`), " ", text);
  const arrays = packet.fields.filter(field => field.type === "group" && field.count);
  const membersOf = array => {
    const after = packet.fields.slice(packet.fields.indexOf(array) + 1);
    const end = after.findIndex(field => !field.name.startsWith(`${array.name}.`));
    return after.slice(0, end < 0 ? after.length : end).filter(field => field.element === array.name);
  };
  return [
    el(".bar", el("h2.grow", "Layout"), key("", "own field"), key("inherited", "inherited"), key("optional", "conditional"), key("unused", "spare")),
    boxes(packet.fields.filter(field => !field.element), 0, (packet.bytes ?? 0) * 8, link),
    arrays.map(array => [el("h3", `Each element of ${array.name}`), boxes(membersOf(array), array.at, 0, link)]),
    packet.fields.some(field => field.lsb) && el("p.dim", "Fields with bit_order lsb count their positions from the low end of each byte, and are drawn in that order."),
  ];
}

