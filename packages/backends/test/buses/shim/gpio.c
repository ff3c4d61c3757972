// The GPIO character device, version 2. A description is the chip's number, its label, its count
// of lines, and what is odd about it: "plain", or "no-bias" for a driver that refuses pull
// resistors, or "no-edges" for one without interrupts. A line request is a connection to the
// board, which so learns of its end however that comes, and sends the edges down it.
#include "shim.h"

#include <linux/gpio.h>
#include <sys/stat.h>

enum { MOST_REQUESTS = 256 };

#define BIAS                                                                                       \
  (GPIO_V2_LINE_FLAG_BIAS_PULL_UP | GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN |                             \
   GPIO_V2_LINE_FLAG_BIAS_DISABLED)
#define EDGES (GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING)

struct chip {
  unsigned number, lines;
  char label[GPIO_MAX_NAME_SIZE], oddity[16];
};

static struct claim {
  // That of its socket, which copies of the descriptor share.
  ino64_t inode;
  struct chip chip;
  struct gpio_v2_line_request request;
} claims[MOST_REQUESTS];
static unsigned claim_count;

static ino64_t inode_of(int fd) {
  struct stat64 status;
  return fstat64(fd, &status) == 0 && S_ISSOCK(status.st_mode) ? status.st_ino : 0;
}

static int find_consumer(const struct chip *chip, unsigned line, char *consumer) {
  char head[32];
  snprintf(head, sizeof head, "consumer %u %u", chip->number, line);
  memset(consumer, 0, GPIO_MAX_NAME_SIZE);
  ask_board(head, NULL, 0, (uint8_t *)consumer, GPIO_MAX_NAME_SIZE - 1);
  return consumer[0] != '\0';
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
    const char *mode = flags & GPIO_V2_LINE_FLAG_OUTPUT         ? (high ? "high" : "low")
                       : (flags & EDGES) == EDGES               ? "both"
                       : flags & GPIO_V2_LINE_FLAG_EDGE_RISING  ? "rising"
                       : flags & GPIO_V2_LINE_FLAG_EDGE_FALLING ? "falling"
                                                                : "input";
    tell(claim, "mode", index, mode);
  }
  return 0;
}

static int claim_lines(const struct chip *chip, struct gpio_v2_line_request *request) {
  if (request->num_lines < 1 || request->num_lines > GPIO_V2_LINES_MAX) return -EINVAL;
  char head[512];
  int length = sprintf(head, "claim %u %u ", chip->number, request->event_buffer_size);
  for (unsigned index = 0; index < request->num_lines; index++) {
    if (request->offsets[index] >= chip->lines) return -EINVAL;
    length += sprintf(head + length, "%s%u", index ? "," : "", request->offsets[index]);
  }
  int fd = connect_to_board();
  struct claim *claim = &claims[__atomic_fetch_add(&claim_count, 1, __ATOMIC_SEQ_CST) % MOST_REQUESTS];
  *claim = (struct claim){.inode = inode_of(fd), .chip = *chip, .request = *request};
  int error = ask_on(fd, head, (uint8_t *)request->consumer, strlen(request->consumer), NULL, 0)
                  ?: configure(claim, &request->config);
  if (error) close(fd);
  else request->fd = fd;
  return error;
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
    info->flags = find_consumer(&chip, info->offset, info->consumer) ? GPIO_V2_LINE_FLAG_USED : 0;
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
  if (!has_board()) return 0;
  char head[48];
  snprintf(head, sizeof head, "set %u %u %u", claim->chip.number, mask, levels);
  return ask_board(head, NULL, 0, NULL, 0);
}

static int get_values(const struct claim *claim, struct gpio_v2_line_values *values) {
  if (!values->mask) return -EINVAL;
  values->bits = 0;
  for (unsigned index = 0; index < claim->request.num_lines; index++) {
    char head[32];
    uint8_t level = 0;
    snprintf(head, sizeof head, "get %u %u", claim->chip.number, claim->request.offsets[index]);
    if (values->mask >> index & 1) ask_board(head, NULL, 0, &level, 1);
    values->bits |= (uint64_t)level << index;
  }
  return 0;
}

int lines_ioctl(int fd, unsigned long request, void *argument) {
  ino64_t inode = _IOC_TYPE(request) == _IOC_TYPE(GPIO_V2_GET_LINE_IOCTL) ? inode_of(fd) : 0;
  for (struct claim *claim = claims; inode && claim < claims + MOST_REQUESTS; claim++) {
    if (claim->inode != inode) continue;
    if (request == GPIO_V2_LINE_SET_VALUES_IOCTL) return set_values(claim, argument);
    if (request == GPIO_V2_LINE_GET_VALUES_IOCTL) return get_values(claim, argument);
    return request == GPIO_V2_LINE_SET_CONFIG_IOCTL ? configure(claim, argument) : -EINVAL;
  }
  return -ENOTTY;
}
