export type { InputAction, InputEvent, InputSource } from '@oledkit/core';
