let isPlainWanted: boolean = false;

/** Whether the program has asked for plain JavaScript in place of WebAssembly. */
export function wantsPlainKernels(): boolean {
  return isPlainWanted;
}

export function wantPlainKernels(wanted: boolean): void {
  isPlainWanted = wanted;
}
