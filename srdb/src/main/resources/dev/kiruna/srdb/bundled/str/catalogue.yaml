# Service 221: the guide star catalogue (GSC) and its index of 216 tiles.
types:
  LastStarOfTile: {type: u16, allowed: 1..4000, doc: The catalogue number of each tile's last star.}

structures:
  - name: GscEntry
    doc: One guide star.
    source: "12.4"
    length: 16
    fields:
      - {name: cnr, type: u16, allowed: 1..4000, doc: The catalogue number.}
      - {name: mag, type: u16, unit: LSB, doc: The total charge in 1 s.}
      - {name: v_x, aliases: [vx], type: f32, range: [-1, 1], doc: The unit vector towards the star in J2000.}
      - {name: v_y, aliases: [vy], type: f32, range: [-1, 1]}
      - {name: v_z, aliases: [vz], type: f32, range: [-1, 1]}

  - name: GuideStarCatalogue
    doc: The whole catalogue.
    source: "12.4"
    length: 64000
    fields: [{name: gscEntries, type: GscEntry, count: 4000}]

  - name: GuideStarCatalogueIndex
    doc: The whole index.
    source: "12.5"
    length: 432
    fields: [{name: gscIndex, type: LastStarOfTile, count: 216}]

commands:
  - name: TC_LOAD_GSC
    doc: Replaces the stars that have these catalogue numbers.
    source: 6.8.10
    extends: StrTableLoadTC
    match: {subservice: 12}
    fields:
      - {name: n, type: u16, allowed: 1..126, doc: "The unit's check allows 4000, but no more than 126 fit a command."}
      - {name: gscEntries, type: GscEntry, count: n}
    rules:
      - step: length
        when: "$length >= 14 && !(n in [1..4000])"
        fault: FID_ILL_N_IN_TCLDGSC
        params: [n]
        message: "n is {n}; a command holds 1 to 126 stars"
      - step: length
        when: $length >= 14
        fault: FID_DATA_LEN_DISCREP
        params: [n, ($length - 14) // 16]
        message: "n is {n}, which needs {n * 16} bytes of stars; the command has {$length - 14}"
      - {step: length, fault: FID_LENGTH_DISCREP, params: [$length, 30], message: "the command has {$length} bytes; the shortest has 30"}
      - {field: n, when: n == 0, fault: FID_ILL_N_IN_TCLDGSC, params: [n]}
      # One check for number and vector, so that the first finding names the first bad star. The tolerances are TC_ACQUIRE's.
      - check: "cnr in [1..4000] && abs(sqrt(v_x^2 + v_y^2 + v_z^2) - 1) <= 1e-4"
        each: gscEntries
        fault: FID_ILL_GSCDAT_IN_TCLDGSC
        params: [$index]
        message: "gscEntries[{$index}] has cnr {cnr} and the norm {sqrt(v_x^2 + v_y^2 + v_z^2)}; cnr must be 1 to 4000, and the norm 1"
      # The fields' own ranges would repeat that finding, so they count only where nothing else is wrong.
      - {field: gscEntries, when: "false"}
      - check: abs(sqrt(v_x^2 + v_y^2 + v_z^2) - 1) <= 1e-6
        each: gscEntries
        when: abs(sqrt(v_x^2 + v_y^2 + v_z^2) - 1) <= 1e-4
        warning: true
        fault: FID_ILL_GSCDAT_IN_TCLDGSC
        params: [$index]
        message: "gscEntries[{$index}] has the norm {sqrt(v_x^2 + v_y^2 + v_z^2)}, and the unit's tolerance is unknown; bring it within 1e-6 of 1"

  - name: TC_LOAD_GSC_INDICES
    doc: Replaces part of the index.
    source: 6.8.11
    extends: StrTableLoadTC
    match: {subservice: 13}
    fields:
      - &firstTile {name: start, aliases: [Start], type: u8, allowed: 0..215, doc: The first tile.}
      - {name: n, type: u8, allowed: 1..216}
      - {name: gscIndices, type: LastStarOfTile, count: n}
    rules:
      - step: length
        when: $length >= 14 && start <= 215 && (n == 0 || start + n > 216)
        fault: FID_ILL_N_IN_TCLDGSCIDX
        params: [n, start]
        message: "n is {n}; from tile {start}, allowed are 1 to {216 - start}"
      - step: length
        when: $length >= 14
        fault: FID_DATA_LEN_DISCREP
        params: [n, ($length - 14) // 2]
        message: "n is {n}, which needs {n * 2} bytes of indices; the command has {$length - 14}"
      - {step: length, fault: FID_LENGTH_DISCREP, params: [$length, 16], message: "the command has {$length} bytes; the shortest has 16"}
      - {field: start, fault: FID_ILL_START_IN_TCLDGSCIDX, params: [start]}
      - {field: n, fault: FID_ILL_N_IN_TCLDGSCIDX, params: [n, start]}
      - check: start + n <= 216
        when: start <= 215 && n <= 216
        fault: FID_ILL_N_IN_TCLDGSCIDX
        params: [n, start]
        message: "start + n is {start + n}; at most 216"
      - {field: gscIndices, fault: FID_ILL_IDXDAT_IN_TCLDGSCIDX, params: [$index, $found]}

  - name: TC_DUMP_GSC
    doc: Asks for part of the catalogue, which comes as TM_GSC_DUMP packets.
    source: 6.8.15
    extends: StrLongTC
    match: {service: 221, subservice: 23}
    modes: [STANDBY, AAD, NAT, PHOTO]
    fields:
      - {name: start, aliases: [Start], type: u16, allowed: 0..3999, doc: "The first star's position, from 0."}
      - {name: nToDump, type: u16, allowed: 1..4000}
      - {name: maxDumpSizeInBytes, type: u16, unit: byte, allowed: 20..65535, doc: "A packet's source data: 4, and 16 a star. The unit clamps it to 4096."}
    rules:
      - {field: start, fault: FID_ILL_START_IN_TCDMPGSC, params: [start]}
      - {field: nToDump, fault: FID_INV_NTODUMP_IN_TCDMPGSC, params: [nToDump, start]}
      - check: start + nToDump <= 4000
        when: start <= 3999 && nToDump <= 4000
        fault: FID_INV_NTODUMP_IN_TCDMPGSC
        params: [nToDump, start]
        message: "start + nToDump is {start + nToDump}; at most 4000"
      - {field: maxDumpSizeInBytes, fault: FID_INV_MXDMPSZ_IN_TCDMPGSC, params: [maxDumpSizeInBytes]}
      - check: min((maxDumpSizeInBytes - 4) // 16, nToDump) <= 126
        warning: true
        message: a TM_GSC_DUMP of more than 126 stars exceeds the 2 kB of a cycle, and the unit drops it; set maxDumpSizeInBytes to 2020 or less

  - name: TC_DUMP_GSC_INDICES
    doc: Asks for part of the index, which comes as TM_GSC_INDICES_DUMP packets.
    source: 6.8.16
    extends: StrLongTC
    match: {service: 221, subservice: 24}
    modes: [STANDBY, AAD, NAT, PHOTO]
    fields:
      - *firstTile
      - {name: nToDump, type: u8, allowed: 1..216}
      - {name: maxDumpSizeInBytes, type: u8, unit: byte, allowed: 4..255, doc: "A packet's source data: 2, and 2 a tile."}
    rules:
      - {field: start, fault: FID_ILL_START_IN_TCDMPGSCIDX, params: [start]}
      - {field: nToDump, fault: FID_INV_NTODUMP_IN_TCDMPGSCIDX, params: [nToDump, start]}
      - check: start + nToDump <= 216
        when: start <= 215 && nToDump <= 216
        fault: FID_INV_NTODUMP_IN_TCDMPGSCIDX
        params: [nToDump, start]
        message: "start + nToDump is {start + nToDump}; at most 216"
      - {field: maxDumpSizeInBytes, fault: FID_INV_MXDMPSZ_IN_TCDMPGSCIDX, params: [maxDumpSizeInBytes]}

packets:
  - name: TM_GSC_DUMP
    doc: Part of the catalogue.
    source: 7.6.4
    extends: StrTableTM
    match: {service: 221, subservice: 33}
    fields:
      - {name: sE, type: u16, allowed: 0..3999, doc: "The first star's position, from 0."}
      - {name: nE, type: u16, allowed: 1..4000}
      - {name: gscEntries, type: GscEntry, count: nE}

  - name: TM_GSC_INDICES_DUMP
    doc: Part of the index.
    source: 7.6.5
    extends: StrTableTM
    match: {service: 221, subservice: 34}
    fields:
      - {name: sE, type: u8, allowed: 0..215, doc: The first tile.}
      - {name: nE, type: u8, allowed: 1..216}
      - {name: gscIndices, type: LastStarOfTile, count: nE}
