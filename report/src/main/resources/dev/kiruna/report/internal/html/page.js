// What both pages share. Text from the data reaches the page only through el(), as text nodes and titles.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const COLOURS = {line: "#1463b8", dim: "#5a6675", grid: "#e8ebf0", bad: "#c22a2a", warn: "#e08a00"};
const AXIS_FONT = '11px system-ui, "Segoe UI", "DejaVu Sans", sans-serif';

/** An element from "tag.class.class", optional properties, and children: nodes, text, or lists of those. */
function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag || "div");
  node.classList.add(...classes.filter(Boolean));
  if (children[0]?.constructor === Object) {
    Object.assign(node, children.shift());
  }
  return fill(node, children);
}

/** Replaces a node's children. Null, false and undefined are left out. */
function fill(node, ...children) {
  node.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child !== null && child !== undefined && child !== false) {
      node.append(child);
    }
  }
  return node;
}

const whole = number => number.toLocaleString("en-US");
const counted = (number, noun) => `${whole(number)} ${noun}${number === 1 ? "" : "s"}`;

/** A number with as many digits as it has, up to `digits`. A 32-bit float keeps only its own. */
function decimal(value, digits = 15) {
  if (Number.isSafeInteger(value)) {
    return String(value);
  }
  for (let own = 1; Math.fround(value) === value && own <= Math.min(9, digits); own++) {
    if (Math.fround(Number(value.toPrecision(own))) === value && String(value).length > 12) {
      return String(Number(value.toPrecision(own)));
    }
  }
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) >= 1e15 ? rounded.toExponential() : String(rounded);
}

/** The number of a tick, with its thousands apart. */
const tickLabel = value => decimal(value, 13).replace(/^-?\d{5,}/, digits => digits.replace(/\B(?=(\d{3})+$)/g, ","));

/** A test for a text that holds every word of the query, in any letter case. */
function matcher(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return text => {
    const lower = text.toLowerCase();
    return words.every(word => lower.includes(word));
  };
}

function searchBox(label, changed) {
  const box = el("input", {type: "search", placeholder: label, oninput: () => changed(box.value)});
  box.setAttribute("aria-label", label);
  return box;
}

/** A table from columns as [heading, class] and rows of cells. A column that is empty throughout is left out. */
function table(columns, rows) {
  const filled = cell => [cell].flat(Infinity).some(part => part || part === 0);
  const shown = columns.map((column, i) => i).filter(i => rows.some(row => filled(row[i])));
  return el(".scroll", el("table",
    el("thead", el("tr", shown.map(i => el(`th.${columns[i][1] ?? ""}`, columns[i][0])))),
    el("tbody", rows.map(row => el("tr", shown.map(i => el(`td.${columns[i][1] ?? "text"}`, row[i])))))));
}

/** About `count` round numbers from min to max; `steps` are the distances to prefer. */
function ticks(min, max, count, steps = []) {
  const least = (max - min) / Math.max(1, count);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = steps.find(candidate => candidate >= least) ?? [1, 2, 5, 10].map(n => n * power).find(n => n >= least);
  const all = [];
  for (let i = Math.ceil(min / step); i * step <= max && all.length <= count + 1; i++) {
    all.push(i * step);
  }
  return all;
}

function axis(options) {
  return {stroke: COLOURS.dim, font: AXIS_FONT, labelFont: AXIS_FONT, labelSize: 16, gap: 3, space: 1,
    grid: {stroke: COLOURS.grid, width: 1}, ticks: {stroke: COLOURS.grid, width: 1, size: 4}, ...options};
}

/** A range around two values, with a margin. It is never empty. */
function padded(min, max) {
  const size = Math.max(Math.abs(min), Math.abs(max));
  const margin = max > min ? Math.max((max - min) * 0.08, size * 1e-12) : size * 0.01 || 1;
  return [min - margin, max + margin];
}

/** What to divide values by, as uPlot draws no axis for very large or very small ones. */
function magnitude(values) {
  const size = values.reduce((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
  return size > 1e12 || (size > 1e-300 && size < 1e-6) ? 10 ** Math.floor(Math.log10(size)) : 1;
}

/** A chart that keeps the width of its host, until it is destroyed. */
function chart(host, options, columns) {
  const width = () => Math.max(240, host.clientWidth);
  const plot = new uPlot({width: width(), legend: {show: false}, pxAlign: false, ...options}, columns, host);
  const observer = new ResizeObserver(() => {
    if (width() !== plot.width) {
      requestAnimationFrame(() => plot.setSize({width: width(), height: options.height}));
    }
  });
  observer.observe(host);
  (plot.hooks.destroy ??= []).push(() => observer.disconnect());
  return plot;
}

