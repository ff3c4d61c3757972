// spidev. A description is the chip select, and bufsiz.
#include "shim.h"

#include <linux/spi/spidev.h>

// As on arm64, where spidev rounds a transfer up to this before it checks bufsiz.
enum { ALIGNMENT = 128, MOST_SELECTS = 2 };

// A device keeps its mode between programs. This one was left with the low bit first.
static uint8_t modes[MOST_SELECTS] = {SPI_LSB_FIRST, SPI_LSB_FIRST};

static int transfer(unsigned select, unsigned bufsiz, const struct spi_ioc_transfer *data) {
  if ((data->len + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT > bufsiz) return -EMSGSIZE;
  if (data->tx_buf != (uintptr_t)data->tx_buf) return -EFAULT;
  if (data->bits_per_word != 8 || data->rx_buf || data->cs_change) return -EINVAL;
  char head[32];
  snprintf(head, sizeof head, "spi %u %u %u", select, modes[select], data->speed_hz);
  return ask_board(head, (uint8_t *)(uintptr_t)data->tx_buf, data->len, NULL, 0) ?: (int)data->len;
}

int spi_ioctl(const char *description, unsigned long request, void *argument) {
  unsigned select, bufsiz;
  if (sscanf(description, "%u %u", &select, &bufsiz) != 2 || select >= MOST_SELECTS) abort();
  if (request == SPI_IOC_MESSAGE(1)) return transfer(select, bufsiz, argument);
  if (request != SPI_IOC_WR_MODE) return -ENOTTY;
  modes[select] = *(uint8_t *)argument;
  return 0;
}
