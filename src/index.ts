export * from '@oledkit/backends';
export * from '@oledkit/core';
export * from '@oledkit/fonts';
export * from '@oledkit/image';
