// Prints the bytes by which one frame of the given width and height raises the memory in use.
import { largeFrame } from '../large-frame.js';

largeFrame(16, 16)();
const before = process.memoryUsage.rss();
largeFrame(Number(process.argv[2]), Number(process.argv[3]))();
console.log(process.memoryUsage.rss() - before);
