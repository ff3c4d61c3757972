// i2c-dev. A description is the adapter's kind, and the address that a kernel driver owns. The
// kinds are i2c, smbus and none; cp2112, whose driver keeps a length in 8 bits and takes 61 bytes;
// ft260, whose driver starts a new message every 60 bytes; short, whose driver declares a limit of
// 100 bytes; and gpio, which can ignore a missing acknowledgement.
#include "shim.h"

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

enum { LONGEST_MESSAGE = 8192, MOST_FDS = 1024 };

// What I2C_SLAVE chose, by descriptor.
static unsigned addresses[MOST_FDS];

static int transfer(unsigned address, const uint8_t *out, size_t out_length, uint8_t *in,
                    size_t in_length) {
  char head[32];
  snprintf(head, sizeof head, "i2c %u %zu", address, in_length);
  return ask_board(head, out, out_length, in, in_length);
}

// Takes what a Raspberry Pi's adapter does for us: one write, then at most one read.
static int send_messages(const char *kind, const struct i2c_rdwr_ioctl_data *data) {
  if (data->nmsgs < 1 || data->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS) return -EINVAL;
  for (unsigned index = 0; index < data->nmsgs; index++) {
    const struct i2c_msg *message = &data->msgs[index];
    if (message->len > LONGEST_MESSAGE || message->addr != data->msgs[0].addr) return -EINVAL;
    if (index > 1 || (message->flags & ~I2C_M_IGNORE_NAK) != (index == 1 ? I2C_M_RD : 0)) {
      return -EOPNOTSUPP;
    }
  }
  const struct i2c_msg *out = &data->msgs[0];
  const struct i2c_msg in = data->nmsgs == 2 ? data->msgs[1] : (struct i2c_msg){0};
  size_t length = strcmp(kind, "cp2112") ? out->len : (uint8_t)out->len;
  if (!strcmp(kind, "cp2112") && length > 61) return -EINVAL;
  if (!strcmp(kind, "short") && length > 100) return -EOPNOTSUPP;
  const uint8_t *bytes = out->buf;
  for (; !strcmp(kind, "ft260") && length > 60; bytes += 60, length -= 60) {
    transfer(out->addr, bytes, 60, NULL, 0);
  }
  int error = transfer(out->addr, bytes, length, in.buf, in.len);
  if (error == -EREMOTEIO && !strcmp(kind, "gpio") && out->flags & I2C_M_IGNORE_NAK) error = 0;
  return error ?: (int)data->nmsgs;
}

static int send_block(unsigned address, const struct i2c_smbus_ioctl_data *data) {
  if (data->read_write != I2C_SMBUS_WRITE) return -EOPNOTSUPP;
  if (data->size == I2C_SMBUS_BYTE) return transfer(address, &data->command, 1, NULL, 0);
  if (data->size != I2C_SMBUS_I2C_BLOCK_DATA) return -EOPNOTSUPP;
  size_t length = data->data->block[0];
  if (length > I2C_SMBUS_BLOCK_MAX) return -EINVAL;
  // As i2c-i801 does, the driver of most PCs' SMBus.
  if (length == 0) return -EPROTO;
  uint8_t bytes[1 + I2C_SMBUS_BLOCK_MAX] = {data->command};
  memcpy(bytes + 1, data->data->block + 1, length);
  return transfer(address, bytes, 1 + length, NULL, 0);
}

int i2c_ioctl(int fd, const char *description, unsigned long request, void *argument) {
  char kind[8];
  unsigned owned;
  if (sscanf(description, "%7s %x", kind, &owned) != 2 || fd >= MOST_FDS) abort();
  unsigned long functions = I2C_FUNC_SMBUS_BYTE;
  if (!strcmp(kind, "smbus")) functions |= I2C_FUNC_SMBUS_I2C_BLOCK;
  else if (strcmp(kind, "none")) functions |= I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
  if (!strcmp(kind, "gpio")) functions |= I2C_FUNC_PROTOCOL_MANGLING;

  switch (request) {
  case I2C_FUNCS:
    *(unsigned long *)argument = functions;
    return 0;
  case I2C_SLAVE:
    if ((uintptr_t)argument > 0x7f) return -EINVAL;
    if ((uintptr_t)argument == owned) return -EBUSY;
    addresses[fd] = (uintptr_t)argument;
    return 0;
  case I2C_RDWR:
    return functions & I2C_FUNC_I2C ? send_messages(kind, argument) : -EOPNOTSUPP;
  case I2C_SMBUS:
    return send_block(addresses[fd], argument);
  default:
    return -ENOTTY;
  }
}
