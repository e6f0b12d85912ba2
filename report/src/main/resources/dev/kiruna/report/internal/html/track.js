// The ground track, on a graticule of geodetic longitude and latitude.

const TRACK_COLOURS = [COLOURS.line, COLOURS.warn, "#1d7a46", "#8a3fb5", COLOURS.bad, "#0d8f9c", "#7a5a2f", COLOURS.dim];

/** A line's points, in stretches without a gap. */
function stretchesOf(line) {
  const [times, places, starts] = [line.times, line.places, line.starts].map(numbers);
  const points = Array.from(times, (time, i) => ({time, lon: places[3 * i], lat: places[3 * i + 1], height: places[3 * i + 2]}));
  return Array.from(starts, (start, i) => points.slice(start, starts[i + 1]));
}

/** A stretch in pieces that end and begin where it crosses the date line. */
function cutAtDateLine(points) {
  const pieces = [[points[0]]];
  points.slice(1).forEach((to, i) => {
    const from = points[i];
    if (Math.abs(to.lon - from.lon) > 180) {
      const edge = Math.sign(from.lon) * 180;
      const lat = from.lat + (to.lat - from.lat) * ((edge - from.lon) / (to.lon + 2 * edge - from.lon) || 0);
      pieces.at(-1).push({lon: edge, lat});
      pieces.push([{lon: -edge, lat}]);
    }
    pieces.at(-1).push(to);
  });
  return pieces;
}

const degrees = (value, digits, sides) => `${Math.abs(value).toFixed(digits)}°${value % 180 ? sides[Number(value < 0)] : ""}`;

function trackMap(lines, readout) {
  const canvas = el("canvas", {role: "img", ariaLabel: "The ground track on a graticule"});
  const host = el(".map", canvas);
  const [left, top, right, bottom] = [34, 8, 16, 20];
  let scale;
  const at = point => [left + (point.lon + 180) * scale, top + (90 - point.lat) * scale];

  function draw(marked) {
    const pen = canvas.getContext("2d");
    const width = Math.max(200, host.clientWidth);
    scale = (width - left - right) / 360;
    const height = Math.round(top + 180 * scale + bottom);
    Object.assign(canvas, {width: width * devicePixelRatio, height: height * devicePixelRatio});
    pen.scale(devicePixelRatio, devicePixelRatio);
    const stroke = (points, colour, lineWidth) => {
      Object.assign(pen, {strokeStyle: colour, lineWidth, lineJoin: "round"});
      pen.beginPath();
      points.forEach(point => pen.lineTo(...at(point)));
      pen.stroke();
    };
    const dot = (point, colour, radius) => {
      pen.fillStyle = colour;
      pen.beginPath();
      pen.arc(...at(point), radius, 0, 2 * Math.PI);
      pen.fill();
    };
    Object.assign(pen, {font: AXIS_FONT, fillStyle: COLOURS.dim, textBaseline: "middle", textAlign: "center"});
    for (let lon = -180; lon <= 180; lon += 30) {
      stroke([{lon, lat: -90}, {lon, lat: 90}], lon % 180 ? COLOURS.grid : "#c3cbd6", 1);
      if (scale > 1.6 || lon % 90 === 0) {
        pen.fillText(degrees(lon, 0, "EW"), at({lon, lat: 0})[0], height - 8);
      }
    }
    pen.textAlign = "right";
    for (let lat = -90; lat <= 90; lat += 30) {
      stroke([{lon: -180, lat}, {lon: 180, lat}], lat % 90 ? COLOURS.grid : "#c3cbd6", 1);
      pen.fillText(degrees(lat, 0, "NS"), left - 4, at({lon: 0, lat})[1]);
    }
    // The units of one satellite share a path, so an earlier line is wider and shows beside the later.
    lines.forEach((line, i) => {
      const lineWidth = 1.5 * Math.min(3, lines.length - i);
      line.stretches.flatMap(cutAtDateLine).forEach(piece => stroke(piece, line.colour, lineWidth));
      line.stretches.forEach((stretch, n) => dot(stretch[0], line.colour, lineWidth / 2 + (n ? 1 : 3.5)));
    });
    if (marked) {
      dot(marked, "#1b2430", 4);
    }
  }

  canvas.onpointermove = canvas.onpointerdown = event => {
    let nearest = {distance: 30};
    for (const line of lines) {
      for (const point of line.stretches.flat()) {
        const [x, y] = at(point);
        const distance = Math.hypot(x - event.offsetX, y - event.offsetY);
        nearest = distance < nearest.distance ? {distance, line, point} : nearest;
      }
    }
    const {line, point} = nearest;
    fill(readout, point && [lines.length > 1 && `${line.title} · `, `${utc(point.time)} UTC · `,
      `${degrees(point.lat, 3, "NS")} ${degrees(point.lon, 3, "EW")} · ${point.height.toFixed(1)} km`]);
    draw(point);
  };
  let drawnAt;
  new ResizeObserver(() => {
    if (drawnAt !== host.clientWidth) {
      drawnAt = host.clientWidth;
      requestAnimationFrame(() => draw());
    }
  }).observe(host);
  return host;
}

function groundTrack() {
  const track = data.track;
  const lines = (track.lines ?? []).map((line, i) => ({...line, colour: TRACK_COLOURS[i], stretches: stretchesOf(line)}));
  const legend = line => {
    const swatch = el("span.swatch");
    swatch.style.background = line.colour;
    const ends = line.stretches.length ? [line.stretches[0][0], line.stretches.at(-1).at(-1)].map(point => utc(point.time).slice(0, 19)) : [];
    return el("p.legend", swatch, line.title, el("span.dim", ` · ${counted(line.states, "state")}`,
      ends.length > 0 && ` · ${ends.join(" to ")} UTC`,
      line.cut && " · the page has no room for the later ones; choose them with --start",
      line.disputed && " · states of one epoch that disagree are left out"));
  };
  const readout = el("p.readout");
  return el("section", {id: "track"},
    el(".bar", el("h2", "Ground track"), el("span.dim.grow",
      lines.length ? "Geodetic, on WGS 84. The large dot is the first state." : "No valid state.",
      track.invalid > 0 && ` Left out as invalid: ${counted(track.invalid, "state")}.`,
      track.withoutRoom > 0 && ` The page has no room for ${counted(track.withoutRoom, "state")} of further units.`)),
    track.unusable && el("p.note.warn", `Not drawn: ${track.unusable.join(", ")}, whose declaration has an error that kiruna export names.`),
    lines.map(legend), lines.length > 0 && [trackMap(lines, readout), readout]);
}
