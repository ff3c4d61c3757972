// Moves /dev, /sys and the files that describe the machine into the folder $FAKE_ROOT, so that no
// real device is in reach, and hands the ioctls on the files there to their handlers.
#include "shim.h"

#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>

static int is_under(const char *path, const char *folder) {
  size_t length = strlen(folder);
  return strncmp(path, folder, length) == 0 && (path[length] == '/' || path[length] == '\0');
}

static const char *moved(const char *path) {
  static __thread char buffer[PATH_MAX];
  static const char *const folders[] = {"/dev", "/sys", "/etc/group", "/proc/cpuinfo",
                                        "/proc/cmdline", "/.dockerenv", "/run/.containerenv"};
  for (size_t index = 0; index < sizeof folders / sizeof *folders; index++) {
    if (!is_under(path, folders[index])) continue;
    snprintf(buffer, sizeof buffer, "%s%s", getenv("FAKE_ROOT"), path);
    return buffer;
  }
  return path;
}

static int as_libc(int result) {
  if (result >= 0) return result;
  errno = -result;
  return -1;
}

// The program counts as neither a device's owner nor one of its group, even when root runs it. The
// sticky bit stands for a control group that forbids the device.
static int refusal(const char *path) {
  struct stat64 status;
  if (!is_under(path, "/dev") || stat64(moved(path), &status) < 0) return 0;
  return status.st_mode & S_ISVTX ? -EPERM : status.st_mode & S_IROTH ? 0 : -EACCES;
}

int open64(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int mode = va_arg(rest, int);
  va_end(rest);
  return refusal(path) ? as_libc(refusal(path)) : REAL(open64)(moved(path), flags, mode);
}

int access(const char *path, int mode) {
  return refusal(path) ? as_libc(refusal(path)) : REAL(access)(moved(path), mode);
}

ssize_t readlink(const char *path, char *target, size_t size) {
  return REAL(readlink)(moved(path), target, size);
}

int scandir64(const char *path, struct dirent64 ***entries, int (*keep)(const struct dirent64 *),
              int (*compare)(const struct dirent64 **, const struct dirent64 **)) {
  if (getenv("FAKE_UNLISTABLE") && is_under(path, "/dev")) return as_libc(-EACCES);
  return REAL(scandir64)(moved(path), entries, keep, compare);
}

// Node reaches statx by its number.
long syscall(long number, ...) {
  static long (*real)(long, ...);
  if (!real) real = REAL(syscall);
  long words[6];
  va_list rest;
  va_start(rest, number);
  for (int index = 0; index < 6; index++) words[index] = va_arg(rest, long);
  va_end(rest);
  if (number == SYS_statx && words[1]) words[1] = (long)moved((const char *)words[1]);
  return real(number, words[0], words[1], words[2], words[3], words[4], words[5]);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);

  int result = lines_ioctl(fd, request, argument);
  if (result != -ENOTTY) return as_libc(result);
  if ((request & 0xff00) == 0x4600) return as_libc(framebuffer_ioctl(request, argument));
  char text[128] = "";
  if (pread(fd, text, sizeof text - 1, 0) > 0) {
    if (!strncmp(text, "i2c ", 4)) return as_libc(i2c_ioctl(fd, text + 4, request, argument));
    if (!strncmp(text, "spi ", 4)) return as_libc(spi_ioctl(text + 4, request, argument));
    if (!strncmp(text, "gpio ", 5)) return as_libc(chip_ioctl(text + 5, request, argument));
  }
  return REAL(ioctl)(fd, request, argument);
}
