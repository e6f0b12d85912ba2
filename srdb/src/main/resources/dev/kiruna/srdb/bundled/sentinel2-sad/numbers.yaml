# The SRDB's numerical curves, each with its width and unit. The export prints rounded points, so the scales of the
# GPS receiver (GSK) and the star tracker (SSK) are those of their own ICDs.
include: [kiruna:gpsr/temperature]

types:
  AJKP0050TM:
    type: u12
    unit: °C
    curve:
      points: [
        [0, 103.73583], [250, 103.73583], [650, 66.601639], [1050, 47.920943], [1450, 34.327483], [1850, 22.684339],
        [2250, 11.486320], [2650, -0.634461], [3050, -16.35870], [3450, -55.52169], [4095, -55.52169]]
  AJKP0080TM: {type: u12, unit: V, curve: {points: [[0, 0], [4095, 2.94021]]}}
  GSKP0010TM: {type: i16, scale: 2^-20, unit: s}
  GSKP0011TM: {type: i16, scale: 2^-38, unit: s/s}
  GSKP0012TM: {type: u8, scale: 2^12, unit: s}
  GSKP0013TM: {type: u16, scale: 2^-21}
  GSKP0014TM: {type: i16, scale: 2^-19, unit: semicircle}
  GSKP0015TM: {type: i16, scale: 2^-38, unit: semicircle/s}
  GSKP0016TM: {type: u32, scale: 2^-11, unit: m^0.5}
  GSKP0017TM: {type: i32, scale: 2^-23, unit: semicircle}
  GSKP0025TM: {type: i16, scale: 2^-43, unit: s/s}
  GSKP0026TM: {type: i32, scale: 2^-31, unit: s}
  GSKP0027TM: {type: i8, scale: 2^-55, unit: s/s^2}
  GSKP0028TM: {type: i8, scale: 2^-31, unit: s}
  GSKP0029TM: {type: u16, scale: 2^4, unit: s}
  GSKP0030TM: {type: i16, scale: 2^-5, unit: m}
  GSKP0031TM: {type: i16, scale: 2^-29, unit: rad}
  GSKP0032TM: &GSKP0032TM {type: i16, scale: 2^-43, unit: semicircle/s}
  GSKP0033TM: {type: i32, scale: 2^-31, unit: semicircle}
  GSKP0034TM: {type: u32, scale: 2^-33}
  GSKP0035TM: {type: u32, scale: 2^-19, unit: m^0.5}
  GSKP0036TM: {type: i32, scale: 2^-43, unit: semicircle/s}
  GSKP0037TM: *GSKP0032TM
  GSKP0038TM: {type: i32, scale: 2^-30, unit: s}
  GSKP0039TM: {type: i32, scale: 2^-50, unit: s/s}
  GSKP0040TM: {type: i8, scale: 2^-30, unit: s}
  GSKP0041TM: {type: i8, scale: 2^-27, unit: s/semicircle}
  GSKP0042TM: {type: i8, scale: 2^-24, unit: s/semicircle^2}
  GSKP0043TM: {type: i8, scale: 2^-24, unit: s/semicircle^3}
  GSKP0044TM: {type: i8, scale: 2^11, unit: s}
  GSKP0045TM: {type: i8, scale: 2^14, unit: s/semicircle}
  GSKP0046TM: {type: i8, scale: 2^16, unit: s/semicircle^2}
  GSKP0047TM: {type: i8, scale: 2^16, unit: s/semicircle^3}
  GSKP0048TM: {type: u32, scale: 1e6 / 2^32, unit: µs}
  GSKP0049TM: {type: i32, scale: 0.001, unit: m/s}
  GSKP0123TM: {type: u16, scale: 2^-16, unit: chip}
  GSKP0205TM: {type: u16, scale: 0.01, not_available: 0xFFFF}
  GSKP0207TM: {type: i32, scale: 0.001, unit: m}
  GSKP0208TM: {type: i32, scale: 0.001, unit: Hz}
  GSKP0209TM: {type: i32, scale: 0.01, unit: mm/s}
  GSKP0210TM: &GSKP0210TM {type: i32, scale: 1e-7, unit: deg}
  GSKP0211TM: *GSKP0210TM
  GSKP0226TM: {type: i32, scale: 1e-5, unit: m/s}
  GSKP0227TM: {type: u16, scale: 0.01, unit: deg}
  GSKP0228TM: {type: i16, scale: 0.01, unit: deg}
  GSKP0229TM: {type: u16, scale: 0.001, unit: deg}
  # The export gives this top word the bottom word's weight.
  GSKP0233TM: {type: i32, scale: 2^20, unit: cycle}
  GSKP0234TM: {type: u32, scale: 2^-12, unit: cycle}
  GSKP0268TM: {type: i16, scale: 0.01, unit: dBHz}
  GSKP0269TM: {type: i16, scale: 0.01, unit: dB}
  GSKP0346TM: {type: u32, scale: 0.01, unit: m}
  # The export gives this top word the bottom word's weight.
  GSKP0347TM: {type: u32, scale: 65.536, unit: m}
  # Front-end temperature. The export has the numbers as labels, such as -9_36.
  GSKT0298TM: {type: FrontEndTemperature}
  JHKP0121TM: &JHKP0121TM {type: u16, unit: °C, curve: {points: [[0, -1], [16383, 51]]}}
  JHKP0122TM: *JHKP0121TM
  JHKP0123TM: *JHKP0121TM
  JHKP0124TM: *JHKP0121TM
  JHKP0125TM: *JHKP0121TM
  JHKP0126TM:
    type: u16
    unit: °C
    curve:
      points: [
        [0, -101], [197, -100], [1453, -98], [3327, -95], [5197, -92], [6439, -90], [8304, -87], [10171, -84],
        [12032, -81], [13882, -78], [15727, -75], [16383, -74]]
  JHKP0127TM: *JHKP0121TM
  JHKP0128TM: *JHKP0121TM
  JHKP0129TM: *JHKP0121TM
  JHKP0130TM: *JHKP0121TM
  JHKP0131TM: *JHKP0121TM
  JHKP0132TM: *JHKP0121TM
  JHKP0133TM: *JHKP0121TM
  JHKP0134TM: *JHKP0121TM
  SSKP0001TM: {type: i32, scale: 2^-30}
  SSKP0002TM: {type: i16, scale: 2^-11, unit: deg/s}
  SSKP0004TM: {type: i16, scale: 299792458 / 2^22, unit: m/s}
  SSKP0012TM: {type: i16, scale: 0.1, unit: °C}
  # The export implies 2^-23; this is the STR ICD, 7.2.3.
  SSKP0016TM: {type: i24, scale: 2^-24}
  # The export's points, 12.8 at -128 and 17.7 at 127, contradict the STR ICD, 7.2.3.
  SSKP0017TM: {type: i8, scale: 0.1, unit: mag}
  # Section 3.4.3 has lost the page that starts this curve; 3.4.2 has it.
  TSKP0030TM:
    type: i16
    unit: °C
    curve:
      points: [
        [347, 125], [506, 110], [659, 100], [869, 90], [1158, 80], [1560, 70], [2124, 60], [2917, 50], [3112, 48],
        [3319, 46], [3541, 44], [3779, 42], [4033, 40], [4304, 38], [4594, 36], [4904, 34], [5233, 32], [5584, 30],
        [5958, 28], [6356, 26], [6564, 25], [6778, 24], [7225, 22], [7698, 20], [8197, 18], [8723, 16], [9276, 14],
        [9856, 12], [10463, 10], [11096, 8], [11754, 6], [12435, 4], [13140, 2], [13864, 0], [15749, -5],
        [17701, -10], [19664, -15], [21577, -20], [23384, -25], [25036, -30], [26500, -35], [27757, -40],
        [28807, -45], [29661, -50], [30340, -55], [30866, -60]]
  # The top 32 bits of a position in millimetres. The export gives them GSKP0207TM, the weight of the bottom word.
  POS_MSB: {type: i32, scale: 65.536, unit: m}
  # Time of week at reception, MDIS table 5-4; all ones in data that was uploaded. The export has no curve.
  T_REC: {type: u16, scale: 12, unit: s, not_available: 0xFFFF}
