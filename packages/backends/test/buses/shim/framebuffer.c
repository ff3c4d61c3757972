// A framebuffer's ioctls. Its pixels are a plain file, so its description is in /dev/framebuffer:
// driver, visual, stride, width, height, left, top, depth, and the shift and length of each colour.
#include "shim.h"

#include <limits.h>
#include <linux/fb.h>

int framebuffer_ioctl(unsigned long request, void *argument) {
  struct fb_fix_screeninfo fixed = {0};
  struct fb_var_screeninfo variable = {0};
  char text[PATH_MAX];
  snprintf(text, sizeof text, "%s/dev/framebuffer", getenv("FAKE_ROOT"));
  FILE *file = fopen(text, "r");
  if (!file) return -ENOTTY;
  int count = fscanf(file, "%15s %u %u %u %u %u %u %u %u %u %u %u %u %u", fixed.id, &fixed.visual,
                     &fixed.line_length, &variable.xres, &variable.yres, &variable.xoffset,
                     &variable.yoffset, &variable.bits_per_pixel, &variable.red.offset,
                     &variable.red.length, &variable.green.offset, &variable.green.length,
                     &variable.blue.offset, &variable.blue.length);
  fclose(file);
  if (count != 14) abort();
  switch (request) {
  case FBIOGET_FSCREENINFO:
    memcpy(argument, &fixed, sizeof fixed);
    return 0;
  case FBIOGET_VSCREENINFO:
    memcpy(argument, &variable, sizeof variable);
    return 0;
  case FBIOBLANK:
    snprintf(text, sizeof text, "blank %d", (int)(intptr_t)argument);
    return ask_board(text, NULL, 0, NULL, 0);
  default:
    return -ENOTTY;
  }
}
