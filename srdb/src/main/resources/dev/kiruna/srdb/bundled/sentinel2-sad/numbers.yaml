# The SRDB's numerical curves, each with its width and unit. The export prints rounded points, so the scales of the
# GPS receiver (GSK) and the star tracker (SSK) are those of their own ICDs.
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
  GSKT0298TM:
    type: u8
    unit: °C
    not_available: 0
    curve:
      points: [
        [35, -88.80], [36, -88.8], [37, -71.54], [38, -63.7], [39, -58.43], [40, -54.4], [41, -51.11], [42, -48.32],
        [43, -45.88], [44, -43.72], [45, -41.77], [46, -39.98], [47, -38.34], [48, -36.81], [49, -35.38],
        [50, -34.04], [51, -32.77], [52, -31.56], [53, -30.42], [54, -29.33], [55, -28.28], [56, -27.27], [57, -26.3],
        [58, -25.37], [59, -24.47], [60, -23.59], [61, -22.75], [62, -21.93], [63, -21.13], [64, -20.35],
        [65, -19.59], [66, -18.85], [67, -18.13], [68, -17.42], [69, -16.73], [70, -16.06], [71, -15.39],
        [72, -14.74], [73, -14.1], [74, -13.48], [75, -12.86], [76, -12.25], [77, -11.66], [78, -11.07], [79, -10.49],
        [80, -9.92], [81, -9.36], [82, -8.8], [83, -8.25], [84, -7.71], [85, -7.18], [86, -6.65], [87, -6.13],
        [88, -5.61], [89, -5.1], [90, -4.59], [91, -4.09], [92, -3.59], [93, -3.1], [94, -2.61], [95, -2.13],
        [96, -1.65], [97, -1.17], [98, -0.7], [99, -0.23], [100, 0.23], [101, 0.7], [102, 1.16], [103, 1.61],
        [104, 2.06], [105, 2.52], [106, 2.96], [107, 3.41], [108, 3.85], [109, 4.29], [110, 4.73], [111, 5.17],
        [112, 5.6], [113, 6.04], [114, 6.47], [115, 6.9], [116, 7.33], [117, 7.75], [118, 8.18], [119, 8.6],
        [120, 9.02], [121, 9.45], [122, 9.87], [123, 10.29], [124, 10.71], [125, 11.12], [126, 11.54], [127, 11.96],
        [128, 12.37], [129, 12.79], [130, 13.2], [131, 13.62], [132, 14.03], [133, 14.44], [134, 14.86], [135, 15.27],
        [136, 15.68], [137, 16.1], [138, 16.51], [139, 16.92], [140, 17.33], [141, 17.75], [142, 18.16], [143, 18.58],
        [144, 18.99], [145, 19.41], [146, 19.82], [147, 20.24], [148, 20.65], [149, 21.07], [150, 21.49],
        [151, 21.91], [152, 22.33], [153, 22.75], [154, 23.17], [155, 23.59], [156, 24.02], [157, 24.44],
        [158, 24.87], [159, 25.3], [160, 25.73], [161, 26.16], [162, 26.59], [163, 27.03], [164, 27.46], [165, 27.9],
        [166, 28.34], [167, 28.78], [168, 29.23], [169, 29.67], [170, 30.12], [171, 30.57], [172, 31.03],
        [173, 31.48], [174, 31.94], [175, 32.4], [176, 32.86], [177, 33.33], [178, 33.8], [179, 34.27], [180, 34.75],
        [181, 35.23], [182, 35.71], [183, 36.2], [184, 36.69], [185, 37.18], [186, 37.68], [187, 38.18], [188, 38.69],
        [189, 39.2], [190, 39.71], [191, 40.23], [192, 40.76], [193, 41.29], [194, 41.82], [195, 42.36], [196, 42.91],
        [197, 43.46], [198, 44.02], [199, 44.58], [200, 45.15], [201, 45.73], [202, 46.31], [203, 46.9], [204, 47.5],
        [205, 48.11], [206, 48.72], [207, 49.34], [208, 49.97], [209, 50.61], [210, 51.26], [211, 51.92],
        [212, 52.59], [213, 53.27], [214, 53.96], [215, 54.66], [216, 55.38], [217, 56.1], [218, 56.84], [219, 57.59],
        [220, 58.36], [221, 59.14], [222, 59.94], [223, 60.76], [224, 61.59], [225, 62.44], [226, 63.31],
        [227, 64.19], [228, 65.11], [229, 66.04], [230, 66.99], [231, 67.98], [232, 68.98], [233, 70.02],
        [234, 71.09], [235, 72.19], [236, 73.32], [237, 74.49], [238, 75.7], [239, 76.95], [240, 78.24], [241, 79.59],
        [242, 80.99], [243, 82.44], [244, 83.96], [245, 85.55], [246, 87.21], [247, 88.96], [248, 90.8], [249, 92.74],
        [250, 94.79], [251, 96.97], [252, 99.3], [253, 101.79], [254, 104.47], [255, 107.37]]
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
