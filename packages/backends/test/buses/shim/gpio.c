// The GPIO character device, version 2. A description is the chip's number, its label, its count
// of lines, and what is odd about it: "plain", or "no-bias" for a driver that refuses pull
// resistors, or "no-edges" for one without interrupts. A pipe stands in for a line request.
#include "shim.h"

#include <fcntl.h>
#include <linux/gpio.h>
#include <pthread.h>

enum { MOST_REQUESTS = 16, SPI_SELECT_LINE = 8 };

#define BIAS                                                                                       \
  (GPIO_V2_LINE_FLAG_BIAS_PULL_UP | GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN |                             \
   GPIO_V2_LINE_FLAG_BIAS_DISABLED)
#define EDGES (GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING)

struct chip {
  unsigned number, lines;
  char label[GPIO_MAX_NAME_SIZE], oddity[16];
};

static struct claim {
  // The ends of its pipe: the program's, and the one for events. fd is 0 in a free slot.
  int fd, events;
  struct chip chip;
  struct gpio_v2_line_request request;
} claims[MOST_REQUESTS];

static struct claim *claim_of(int fd) {
  for (int index = 0; index < MOST_REQUESTS; index++) {
    if (claims[index].fd == fd) return &claims[index];
  }
  return NULL;
}

static const char *consumer_of(const struct chip *chip, unsigned line) {
  for (struct claim *claim = claims; claim < claims + MOST_REQUESTS; claim++) {
    if (!claim->fd || claim->chip.number != chip->number) continue;
    for (unsigned index = 0; index < claim->request.num_lines; index++) {
      if (claim->request.offsets[index] == line) return claim->request.consumer;
    }
  }
  return line == SPI_SELECT_LINE ? "spi0 CS0" : NULL;
}

// The first attribute of that kind that covers the index-th line wins, as in the kernel.
static uint64_t setting(const struct gpio_v2_line_config *config, unsigned index, unsigned id) {
  for (unsigned at = 0; at < config->num_attrs; at++) {
    const struct gpio_v2_line_config_attribute *entry = &config->attrs[at];
    if (entry->attr.id == id && (entry->mask >> index & 1)) return entry->attr.values;
  }
  return id == GPIO_V2_LINE_ATTR_ID_FLAGS ? config->flags : 0;
}

static void tell(const struct claim *claim, const char *what, unsigned index, const char *value) {
  char head[48];
  snprintf(head, sizeof head, "%s %u %u %s", what, claim->chip.number,
           claim->request.offsets[index], value);
  ask_board(head, NULL, 0, NULL, 0);
}

static int check_flags(const struct chip *chip, uint64_t flags) {
  int input = !!(flags & GPIO_V2_LINE_FLAG_INPUT), output = !!(flags & GPIO_V2_LINE_FLAG_OUTPUT);
  if (input == output || (output && (flags & EDGES))) return -EINVAL;
  if (__builtin_popcountll(flags & BIAS) > 1) return -EINVAL;
  if ((flags & BIAS) && !strcmp(chip->oddity, "no-bias")) return -EINVAL;
  return (flags & EDGES) && !strcmp(chip->oddity, "no-edges") ? -ENXIO : 0;
}

static int configure(struct claim *claim, const struct gpio_v2_line_config *config) {
  if (config->num_attrs > GPIO_V2_LINE_NUM_ATTRS_MAX) return -EINVAL;
  for (unsigned index = 0; index < claim->request.num_lines; index++) {
    int error = check_flags(&claim->chip, setting(config, index, GPIO_V2_LINE_ATTR_ID_FLAGS));
    if (error) return error;
  }
  claim->request.config = *config;
  for (unsigned index = 0; index < claim->request.num_lines; index++) {
    uint64_t flags = setting(config, index, GPIO_V2_LINE_ATTR_ID_FLAGS);
    int high = setting(config, index, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES) >> index & 1;
    if (flags & GPIO_V2_LINE_FLAG_BIAS_PULL_UP) tell(claim, "pull", index, "up");
    if (flags & GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN) tell(claim, "pull", index, "down");
    if (flags & GPIO_V2_LINE_FLAG_BIAS_DISABLED) tell(claim, "pull", index, "none");
    tell(claim, "mode", index, flags & GPIO_V2_LINE_FLAG_INPUT ? "input" : high ? "high" : "low");
  }
  return 0;
}

static void queue_event(const struct claim *claim, unsigned line, int rising) {
  for (unsigned index = 0; index < claim->request.num_lines; index++) {
    uint64_t flags = setting(&claim->request.config, index, GPIO_V2_LINE_ATTR_ID_FLAGS);
    uint64_t edge = rising ? GPIO_V2_LINE_FLAG_EDGE_RISING : GPIO_V2_LINE_FLAG_EDGE_FALLING;
    if (claim->request.offsets[index] != line || !(flags & edge)) continue;
    struct gpio_v2_line_event event = {
        .id = rising ? GPIO_V2_LINE_EVENT_RISING_EDGE : GPIO_V2_LINE_EVENT_FALLING_EDGE,
        .offset = line,
    };
    if (write(claim->events, &event, sizeof event) < 0) return;
  }
}

// Reads by itself, not through a FILE, whose lock would hold up the program's exit.
static void *pass_edges(void *unused) {
  for (;;) {
    char text[32] = "";
    for (size_t length = 0; !strchr(text, '\n'); length++) {
      if (read(EDGES_FD, text + length, 1) != 1) return unused;
    }
    unsigned line, level;
    if (sscanf(text, "edge %u %u", &line, &level) != 2) abort();
    for (int index = 0; index < MOST_REQUESTS; index++) {
      if (claims[index].fd) queue_event(&claims[index], line, level);
    }
  }
}

static int claim_lines(const struct chip *chip, struct gpio_v2_line_request *request) {
  if (request->num_lines < 1 || request->num_lines > GPIO_V2_LINES_MAX) return -EINVAL;
  for (unsigned index = 0; index < request->num_lines; index++) {
    if (request->offsets[index] >= chip->lines) return -EINVAL;
    if (consumer_of(chip, request->offsets[index])) return -EBUSY;
  }
  struct claim claim = {.chip = *chip, .request = *request};
  int error = configure(&claim, &request->config);
  if (error) return error;

  static pthread_t thread;
  int ends[2];
  if (!thread) pthread_create(&thread, NULL, pass_edges, NULL);
  if (pipe2(ends, O_CLOEXEC) < 0) return -errno;
  claim.fd = request->fd = ends[0];
  claim.events = ends[1];
  *claim_of(0) = claim;
  return 0;
}

int chip_ioctl(const char *description, unsigned long request, void *argument) {
  struct chip chip;
  if (sscanf(description, "%u %31s %u %15s", &chip.number, chip.label, &chip.lines, chip.oddity) !=
      4) {
    abort();
  }
  if (request == GPIO_GET_CHIPINFO_IOCTL) {
    struct gpiochip_info *info = argument;
    snprintf(info->name, sizeof info->name, "gpiochip%u", chip.number);
    strcpy(info->label, chip.label);
    info->lines = chip.lines;
    return 0;
  }
  if (request == GPIO_V2_GET_LINEINFO_IOCTL) {
    struct gpio_v2_line_info *info = argument;
    if (info->offset >= chip.lines) return -EINVAL;
    const char *consumer = consumer_of(&chip, info->offset);
    info->flags = consumer ? GPIO_V2_LINE_FLAG_USED : 0;
    strcpy(info->consumer, consumer ?: "");
    return 0;
  }
  return request == GPIO_V2_GET_LINE_IOCTL ? claim_lines(&chip, argument) : -EINVAL;
}

static int set_values(const struct claim *claim, const struct gpio_v2_line_values *values) {
  unsigned mask = 0, levels = 0;
  for (unsigned index = 0; index < claim->request.num_lines; index++) {
    if (!(values->mask >> index & 1)) continue;
    uint64_t flags = setting(&claim->request.config, index, GPIO_V2_LINE_ATTR_ID_FLAGS);
    if (!(flags & GPIO_V2_LINE_FLAG_OUTPUT)) return -EPERM;
    mask |= 1u << claim->request.offsets[index];
    levels |= (values->bits >> index & 1) << claim->request.offsets[index];
  }
  if (!mask) return -EINVAL;
  char head[48];
  snprintf(head, sizeof head, "set %u %u %u", claim->chip.number, mask, levels);
  return ask_board(head, NULL, 0, NULL, 0);
}

int lines_ioctl(int fd, unsigned long request, void *argument) {
  struct claim *claim = fd > 0 ? claim_of(fd) : NULL;
  if (!claim) return -ENOTTY;
  if (request == GPIO_V2_LINE_SET_VALUES_IOCTL) return set_values(claim, argument);
  return request == GPIO_V2_LINE_SET_CONFIG_IOCTL ? configure(claim, argument) : -EINVAL;
}

void release_lines(int fd) {
  struct claim *claim = fd > 0 ? claim_of(fd) : NULL;
  if (!claim) return;
  for (unsigned index = 0; index < claim->request.num_lines; index++) {
    tell(claim, "mode", index, "free");
  }
  claim->fd = 0;
  REAL(close)(claim->events);
}
