// What the suite uses of the peers that ship no types.

declare module 'oled-i2c-bus' {
  export default class Oled {
    constructor(bus: object, options: { width: number; height: number });
    clearDisplay(send: boolean): void;
    setCursor(x: number, y: number): void;
    writeString(font: object, size: 1, text: string, color: 1, wrap: boolean, send: boolean): void;
    drawPixel(pixels: number[] | number[][], send: boolean): void;
    drawLine(x0: number, y0: number, x1: number, y1: number, color: 1, send: boolean): void;
    fillRect(x: number, y: number, width: number, height: number, color: 1, send: boolean): void;
    _waitUntilReady(callback: () => void): void;
  }
}

declare module 'oled-font-5x7' {
  const font: object;
  export default font;
}

declare module 'floyd-steinberg' {
  export default function dither<Image>(image: Image): Image;
}
