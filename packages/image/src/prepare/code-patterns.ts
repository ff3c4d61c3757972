// The fixed modules by which square codes are recognised.

/** Whether a module has ink. */
export type Modules = (column: number, row: number) => boolean;

/** The modules a side of the square in three corners of a QR code. */
export const FINDER_SIDE: number = 7;
/** How far the rings in the middle of an Aztec code reach, in modules. */
const AZTEC_REACH: number = 4;
/** The share of a QR code's fixed modules that must be right. Some styles round their corners. */
const LEAST_QR_MATCH: number = 0.9;

/** Three corner squares, and dotted lines between them (ISO/IEC 18004). It may be a negative. */
export function isQrCode(modules: Modules, side: number): boolean {
  const far = side - FINDER_SIDE;
  const middle = FINDER_SIDE >> 1;
  const ink = modules(middle, middle);
  const isRight = (column: number, row: number, wanted: boolean): number =>
    Number((modules(column, row) === ink) === wanted);
  let [finders, dots] = [0, 0];
  for (let row = 0; row < FINDER_SIDE; row++) {
    for (let column = 0; column < FINDER_SIDE; column++) {
      const wanted = Math.max(Math.abs(column - middle), Math.abs(row - middle)) !== 2;
      finders += isRight(column, row, wanted);
      finders += isRight(far + column, row, wanted) + isRight(column, far + row, wanted);
    }
  }
  for (let place = FINDER_SIDE; place < far; place++) {
    const wanted = place % 2 === 0;
    dots += isRight(place, FINDER_SIDE - 1, wanted) * isRight(FINDER_SIDE - 1, place, wanted);
  }
  return (
    finders >= LEAST_QR_MATCH * 3 * FINDER_SIDE ** 2 && dots >= LEAST_QR_MATCH * (far - FINDER_SIDE)
  );
}

/** Solid left and bottom sides, and dotted top and right ones (ISO/IEC 16022). */
export function isDataMatrix(modules: Modules, columns: number, rows: number): boolean {
  for (let column = 0; column < columns; column++) {
    if (!modules(column, rows - 1) || modules(column, 0) !== (column % 2 === 0)) return false;
  }
  for (let row = 0; row < rows; row++) {
    if (!modules(0, row) || modules(columns - 1, row) !== (row % 2 === 1)) return false;
  }
  return true;
}

/** Square rings around the middle (ISO/IEC 24778). */
export function isAztecCode(modules: Modules, columns: number, rows: number): boolean {
  for (let down = -AZTEC_REACH; down <= AZTEC_REACH; down++) {
    for (let across = -AZTEC_REACH; across <= AZTEC_REACH; across++) {
      const wanted = Math.max(Math.abs(across), Math.abs(down)) % 2 === 0;
      if (modules((columns >> 1) + across, (rows >> 1) + down) !== wanted) return false;
    }
  }
  return true;
}
