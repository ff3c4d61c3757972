// An LD_PRELOAD stand-in for the kernel's I2C, SPI and GPIO devices. It decodes each ioctl with
// the kernel's own headers, applies the kernel's limits, and tells the test board (rig/board.ts)
// what would reach the wires. A device is a plain file whose text describes it.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// The C library's function of that name, which this library hides.
#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

int has_board(void);
int connect_to_board(void);

// These return as the kernel's handlers do: a result, or a negative errno.

// Sends `head` and the bytes as one line, and waits for the answer, whose bytes go to `in`.
int ask_board(const char *head, const uint8_t *out, size_t out_length, uint8_t *in,
              size_t in_length);
int ask_on(int fd, const char *head, const uint8_t *out, size_t out_length, uint8_t *in,
           size_t in_length);
int i2c_ioctl(int fd, const char *description, unsigned long request, void *argument);
int spi_ioctl(const char *description, unsigned long request, void *argument);
int chip_ioctl(const char *description, unsigned long request, void *argument);
int framebuffer_ioctl(unsigned long request, void *argument);
// -ENOTTY when `fd` is no line request.
int lines_ioctl(int fd, unsigned long request, void *argument);
