// The set-up of each panel as its source gives it, less display off and on, unlock and scroll stop.
// Change a line only to follow its source. docs/panels.md gives the reasons for our differences.

/** By panel: the source, its commands, those that we leave out, and those that we add. */
export const SOURCE_SETUPS = {
  'ssd1305-128x32': [
    'datasheet',
    'D5 A0, A8 1F, D3 00, 40, AD 8E, D8 05, A1, C8, DA 12, 91 3F 3F 3F 3F, 81 6F, D9 43, DB 2C, A4, A6',
  ],
  'ssd1305-128x64': [
    'Adafruit',
    'D5 F0, A8 3F, D3 00, 40, AD 8E, D8 05, A1, C8, DA 12, 91 3F 3F 3F 3F, 81 32, 82 80, D9 F1, A4, A6',
  ],
  'ssd1306-128x64': [
    'u8g2',
    'D5 80, A8 3F, D3 00, 40, 8D 14, A1, C8, DA 12, 81 CF, D9 F1, DB 40, A4, A6',
    'DB 40',
    'DB 30',
  ],
  'ssd1306-128x64-yellow-blue': [
    'u8g2',
    'D5 80, A8 3F, D3 00, 40, 8D 14, A1, C8, DA 12, 81 CF, D9 F1, DB 40, A4, A6',
    'DB 40',
    'DB 30',
  ],
  'ssd1306-128x32': [
    'u8g2',
    'D5 80, A8 1F, D3 00, 40, 8D 14, A1, C8, DA 02, 81 8F, D9 F1, DB 40, A4, A6',
    'DB 40',
    'DB 30',
  ],
  'ssd1306-96x16': [
    'u8g2',
    'D5 80, A8 0F, D3 00, 40, 8D 14, A1, C8, DA 02, 81 AF, D9 F1, DB 20, A4, A6',
  ],
  'ssd1306-72x40': [
    'u8g2',
    'D5 80, A8 27, D3 00, AD 30, 8D 14, 40, A6, A4, A1, C8, DA 12, 81 AF, D9 22, DB 20',
  ],
  'ssd1306-64x48': [
    'u8g2',
    'D5 80, A8 2F, D3 00, 40, 8D 14, A1, C8, DA 12, 81 CF, D9 22, DB 00, A4, A6',
  ],
  'ssd1306-64x32': [
    'u8g2',
    'D5 80, A8 1F, D3 00, 40, 8D 14, A1, C8, DA 12, 81 CF, D9 22, DB 00, A4, A6',
  ],
  'ssd1309-128x64': [
    'datasheet',
    'A8 3F, D3 00, 20 02, 00, 10, 40, A6, DB 3C, A4, 81 AF, D5 C0, A1, C8, DA 12, D9 F1',
  ],
  'ssd1309-128x64-generic': [
    'u8g2',
    'D5 A0, A8 3F, D3 00, 40, A1, C8, DA 12, 81 6F, D9 D3, DB 20, A4, A6',
    '',
    '8D 14',
  ],
  'ssd1312-128x64': [
    'u8g2',
    'D5 80, A8 3F, D3 00, 40, 8D 14, 20 02, A1, C0, DA 12, 81 CF, D9 F1, DB 40, A4, A6',
    '20 02',
  ],
  'ssd1312-128x32': [
    'u8g2',
    'D5 80, A8 3F, D3 30, 40, 8D 14, 20 02, A1, C0, DA 12, 81 CF, D9 F1, DB 40, A4, A6',
    '20 02',
  ],
  'ssd1312-120x28': [
    'u8g2',
    'D5 80, A8 3F, D3 30, 40, 8D 14, 20 02, A1, C0, DA 12, 81 CF, D9 F1, DB 40, A4, A6',
    '20 02',
  ],
  'ssd1315-64x48': [
    'datasheet',
    'D5 80, A8 2F, D3 00, 40, 8D 14, AD 20, A1, C8, DA 12, 81 7D, D9 22, DB 00, A4, A6',
  ],
  'ssd1315-128x64': [
    'u8g2',
    'D5 90, A8 3F, D3 00, 40, A1, C8, DA 12, 81 7F, D9 22, DB 30, A4, A6, AD 10, 8D 14',
  ],
  'ssd1315-128x32': [
    "u8g2's SSD1306",
    'D5 80, A8 1F, D3 00, 40, 8D 14, A1, C8, DA 02, 81 8F, D9 F1, DB 40, A4, A6',
    'DB 40',
    'DB 30',
  ],
  'ssd1315-96x16': [
    "u8g2's SSD1306",
    'D5 80, A8 0F, D3 00, 40, 8D 14, A1, C8, DA 02, 81 AF, D9 F1, DB 20, A4, A6',
  ],
  'ssd1315-64x32': [
    "u8g2's SSD1306",
    'D5 80, A8 1F, D3 00, 40, 8D 14, A1, C8, DA 12, 81 CF, D9 22, DB 00, A4, A6',
  ],
  'ssd1316-128x32': [
    'u8g2',
    '40, 81 45, A6, A8 1F, A1, C0, D3 00, D5 80, D9 22, DA 12, DB 20, 8D 15',
  ],
  'sh1106-128x64': [
    'Adafruit',
    'D5 80, A8 3F, D3 00, 40, AD 8B, A1, C8, DA 12, 81 FF, D9 1F, DB 40, 33, A6, A4',
    '',
    '20 02, 8D 14',
  ],
  'sh1106-72x40': [
    'u8g2',
    'D5 80, A8 27, D3 0C, 40, AD 8B, 33, A1, C8, DA 12, 81 80, D9 22, DB 28, A4, A6',
  ],
  'sh1107-64x128': [
    'u8g2',
    'DC 00, 81 2F, 20, A0, C0, A8 7F, D3 60, D5 51, D9 22, DB 35, A4, A6',
    'D5 51',
    'D5 50',
  ],
  'sh1107-128x128': [
    'Adafruit',
    'D5 51, 20, 81 4F, AD 8A, A0, C0, DC 00, D3 00, D9 22, DB 35, A8 7F, A4, A6',
    'D5 51',
    'D5 50',
  ],
  'sh1107-80x128': ['u8g2', 'DC 00, 81 2F, 20, A0, C0, A8 7F, D3 00, D5 50, D9 22, DB 35, A4, A6'],
  'sh1108-128x160': [
    'u8g2',
    'D5 60, A9 02, 20, 81 1F, AD 80, 30, D9 28, DB 35, DC 35, A0, C0, A4, A6',
  ],
  'ch1115-128x64': [
    "Gavin Lyons's library",
    '40, 81 80, 82 00, A0, A2, A4, A6, A8 3F, C0, D3 00, D5 A0, D9 22, DB 40, 31, AD 8B',
  ],
  'ch1116-128x64': [
    "keysking's driver",
    '40, 81 CF, A1, A6, A8 3F, AD 8B, 33, C8, D3 00, D5 C0, D9 1F, DA 12, DB 40',
  ],
  'sh1122-256x64': [
    'u8g2',
    '40, A0, C0, 81 80, A8 3F, AD 81, D5 50, D3 00, D9 22, DB 35, DC 35, 30, A4, A6',
  ],
  'ssd1320-320x132': [
    'datasheet, and EastRising for each chip',
    '20 00, 25 00, 81 6B, A2 00, A4, A6, A8 83, AD 10, BC 1E, BF, D5 C2, D9 72, DA 12, BD 03, DB 30, A0, C8, D3 0E, A1, C0, D3 92',
  ],
  'ssd1320-160x132': [
    'datasheet, and EastRising for its chip',
    '20 00, 25 00, 81 6B, A2 00, A4, A6, A8 83, AD 10, BC 1E, BF, D5 C2, D9 72, DA 12, BD 03, DB 30, A0, C8, D3 0E',
  ],
  'ssd1320-160x80': [
    'u8g2',
    'A2 00, AD 10, BC 1E, BF, D5 C2, D9 72, 81 70, 20 00, A4, A6, A8 4F, DA 12, A0, C8, D3 28',
  ],
  'ssd1320-128x72': [
    'u8g2',
    'A2 00, AD 10, BC 1E, BF, D5 11, 81 DF, D9 72, DB 20, 20 00, A4, A6, A8 47, DA 12, A0, C8, D3 2C',
  ],
  'ssd1320-160x32': [
    'SparkFun',
    'D5 C2, A2 00, 81 5A, D9 22, DB 30, AD 10, 20 00, 8D 01, AC 00, A4, A6, A8 1F, DA 12, A0, C8, D3 40',
  ],
  'ssd1322-256x64': [
    'u8g2',
    'B3 91, A2 00, A1 00, AB 01, B4 A0 FD, C1 9F, C7 0F, B9, B1 E2, D1 A2 20, BB 1F, B6 08, BE 07, A6, A9, CA 3F, A0 14 11',
    'B9',
  ],
  'ssd1322-256x64-zjy': [
    'u8g2',
    'B3 91, CA 3F, A2 00, A1 00, A0 16 11, AB 01, B4 A0 FD, C1 9F, C7 0F, B9, B1 E2, D1 A2 20, BB 1F, B6 08, BE 07, A6, A9',
    'B9',
  ],
  'ssd1322-128x64': [
    'u8g2',
    'B3 91, A2 00, A1 00, AB 01, C7 0F, C1 9F, B1 F2, BB 1F, B4 A0 FD, BE 04, B9, A6, A9, CA 3F, A0 16 11',
    'B9',
  ],
  'ssd1325-128x64': [
    'u8g2',
    'B3 91, A1 00, AD 02, 86, B8 01 11 22 32 43 54 65 76, 81 70, B2 51, B1 55, BC 10, B4 02, B0 28, BE 1C, BF 0F, A4, A8 3F, A2 4C, A0 52',
    'B8 01 11 22 32 43 54 65 76, BF 0F',
    'B8 04 34 34 43 43 33 34 34, BF 0E',
  ],
  'ssd1327-128x128': [
    'u8g2',
    'A1 00, AB 01, 81 53, B1 51, B3 01, B9, BC 08, BE 07, B6 01, D5 62, A4, A8 7F, A2 00, A0 51',
    'B9',
  ],
  'ssd1327-96x96': [
    'u8g2',
    'A1 00, AB 01, 81 53, B1 51, B3 01, B9, BC 08, BE 07, B6 01, D5 62, A4, A8 5F, A2 20, A0 51',
    'B9',
  ],
  'ssd1327-128x96': [
    'u8g2',
    'A1 00, AB 01, 81 DF, B1 22, B3 50, B9, BC 10, BE 05, B6 0A, D5 62, A4, A8 5F, A2 20, A0 51',
    'B9, BC 10',
    'BC 08',
  ],
  'ssd1357-128x64': [
    'datasheet',
    'A0 12 10, A1 00, A2 00, A6, B1 FF, B3 20, B6 0F, B9, BB 1F, BE 07, C1 CF CF CF, CA 7F',
    'B9',
  ],
  'ssd1357-64x64': [
    'SparkFun',
    'B3 B0, C1 88 32 88, C7 0F, B1 32, BB 17, BE 05, A6, CA 3F, A2 40, A1 00, A0 76 00',
  ],
  'ssd1357-64x128': [
    'Waveshare',
    'B1 84, B3 20, B6 01, BB 00, BE 07, C7 0F, C1 32 29 53, CA 7F, A2 00, A1 00, A0 60 00',
  ],
  'ssd1362-256x64': [
    'u8g2',
    '23 00, 81 9F, A1 00, A2 00, A4, AB 01, AD 8E, B1 22, B3 A0, B6 04, B9, BC 1F, BD 01, BE 07, A8 3F, A0 C3',
  ],
  'ssd1363-256x128': ['luma.oled', 'C1 A0, A0 32 00, A2 20, CA 7F, AD 90, B3 61, B9, A1 00, A6'],
  'ssd1331-96x64': [
    'Adafruit',
    'A4, AD 8E, B0 0B, B1 31, B3 F0, 8A 64, 8B 78, 8C 64, BB 3A, BE 3E, 87 06, 81 91, 82 50, 83 7D, A8 3F, A2 00, A1 00, A0 72',
  ],
  'ssd1333-176x176': [
    'PiFinder',
    'B3 F1, CA AF, A0 74, A1 00, A2 00, B1 32, BB 17, BE 05, C7 0F, B6 08, B9, A6',
    'B9',
    'C1 70 70 70',
  ],
  'ssd1351-128x128': [
    'Adafruit',
    'B3 F1, B5 00, AB 01, B1 32, BE 05, A6, C1 C8 80 C8, C7 0F, B4 A0 B5 55, B6 01, CA 7F, A2 00, A1 00, A0 74',
  ],
  'ssd1351-128x96': [
    'Adafruit',
    'B3 F1, B5 00, AB 01, B1 32, BE 05, A6, C1 C8 80 C8, C7 0F, B4 A0 B5 55, B6 01, CA 7F, A2 00, A1 60, A0 74',
  ],
  'ssd1351-96x96': [
    'MikroElektronika',
    'A0 32, CA 5F, A1 80, A2 20, BE 05, B3 F1, B1 32, B6 01, C7 CF, C1 8A 51 8A, B4 A0 B5 55, A6',
    'A0 32, A1 80, C7 CF',
    'A0 72, A1 00, C7 0F',
  ],
};
