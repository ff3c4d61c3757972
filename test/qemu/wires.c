// SPDX-License-Identifier: MIT
// For the QEMU guest only. It registers an I2C adapter, an SPI controller and a GPIO chip, and logs
// what reaches their wires to /proc/wires, in the words that the test board reads. A GT911 answers
// at 0x5d. Writing "press" to /proc/wires presses it once, and "0" or "1" sets the level of every
// input. Each write raises the interrupt, which only the lines below 20 have.
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/proc_fs.h>
#include <linux/spi/spi.h>
#include <linux/vmalloc.h>

enum { LOG_BYTES = 4 << 20, PANEL = 0x3c, TOUCH = 0x5d, STATUS = 0x814e };

static char *log;
static size_t log_length;
static u8 registers[0x10000];
static u16 pointer;
static int interrupt, input_level;

static void note(const u8 *bytes, size_t length, const char *format, ...) {
  va_list rest;
  va_start(rest, format);
  log_length += vscnprintf(log + log_length, LOG_BYTES - log_length, format, rest);
  va_end(rest);
  while (length--) log_length += scnprintf(log + log_length, LOG_BYTES - log_length, "%02x", *bytes++);
  log_length += scnprintf(log + log_length, LOG_BYTES - log_length, "\n");
}

void wires_note_i2c(const u8 *bytes, size_t length) { note(bytes, length, "i2c %d 0 ", PANEL); }
EXPORT_SYMBOL(wires_note_i2c);

static void touch_message(struct i2c_msg *message) {
  int reads = message->flags & I2C_M_RD;
  if (!reads) pointer = message->buf[0] << 8 | message->buf[1];
  for (int index = reads ? 0 : 2; index < message->len; index++, pointer++) {
    if (reads) message->buf[index] = registers[pointer];
    else registers[pointer] = message->buf[index];
  }
}

static int i2c_carry(struct i2c_adapter *adapter, struct i2c_msg *messages, int count) {
  for (struct i2c_msg *message = messages; message < messages + count; message++) {
    if (message->addr == TOUCH) touch_message(message);
    else if (message->addr == PANEL) wires_note_i2c(message->buf, message->len);
    else return -EREMOTEIO;
  }
  return count;
}

static u32 i2c_functions(struct i2c_adapter *adapter) { return I2C_FUNC_I2C; }

// chip_select is a byte in Linux 6.1, and an array of bytes in later versions.
static int spi_carry(struct spi_controller *controller, struct spi_device *device,
                     struct spi_transfer *transfer) {
  note(transfer->tx_buf, transfer->len, "spi %d %d %d ", *(u8 *)&device->chip_select, device->mode & 3,
       transfer->speed_hz);
  return 0;
}

static int line_output(struct gpio_chip *chip, unsigned line, int level) {
  note(NULL, 0, "mode 0 %u %s ", line, level ? "high" : "low");
  return 0;
}

static int line_input(struct gpio_chip *chip, unsigned line) { return 0; }
static int line_get(struct gpio_chip *chip, unsigned line) { return input_level; }
static int line_interrupt(struct gpio_chip *chip, unsigned line) { return line < 20 ? interrupt : -ENXIO; }

static void line_set(struct gpio_chip *chip, unsigned line, int level) {
  note(NULL, 0, "set 0 %u %u ", 1u << line, !!level << line);
}

static void lines_set(struct gpio_chip *chip, unsigned long *mask, unsigned long *levels) {
  note(NULL, 0, "set 0 %lu %lu ", *mask, *levels & *mask);
}

// Reading to the end empties the log.
static ssize_t log_read(struct file *file, char __user *to, size_t size, loff_t *offset) {
  ssize_t count = simple_read_from_buffer(to, size, offset, log, log_length);
  if (count == 0) log_length = 0;
  return count;
}

static ssize_t press(struct file *file, const char __user *from, size_t size, loff_t *offset) {
  char first;
  if (get_user(first, from)) return -EFAULT;
  // One finger, track 0, at 400, 240.
  if (first == 'p') memcpy(registers + STATUS, "\x81\x00\x90\x01\xf0\x00", 6);
  input_level = first == '1';
  generic_handle_irq_safe(interrupt);
  return size;
}

static const struct i2c_algorithm algorithm = {.master_xfer = i2c_carry, .functionality = i2c_functions};
static struct i2c_adapter adapter = {.name = "wires", .algo = &algorithm, .nr = 1};
static const struct proc_ops log_operations = {.proc_read = log_read, .proc_write = press};
static struct gpio_chip chip = {
    .label = "pinctrl-bcm2711",
    .base = -1,
    .ngpio = 28,
    .direction_output = line_output,
    .direction_input = line_input,
    .get = line_get,
    .set = line_set,
    .set_multiple = lines_set,
    .to_irq = line_interrupt,
};

static int __init start(void) {
  struct platform_device *parent = platform_device_register_simple("wires", -1, NULL, 0);
  struct spi_controller *controller = spi_alloc_master(&parent->dev, 0);
  log = vmalloc(LOG_BYTES);
  memcpy(registers + 0x8140, "911", 3);
  // A range of 800 by 480, five fingers, and a falling edge.
  memcpy(registers + 0x8048, "\x20\x03\xe0\x01\x05\x01", 6);

  interrupt = irq_alloc_desc(0);
  irq_set_chip_and_handler(interrupt, &dummy_irq_chip, handle_simple_irq);
  irq_modify_status(interrupt, IRQ_NOREQUEST, IRQ_NOPROBE);

  controller->bus_num = 0;
  controller->num_chipselect = 2;
  controller->mode_bits = SPI_CPOL | SPI_CPHA;
  controller->transfer_one = spi_carry;
  int error = spi_register_controller(controller);
  for (int select = 0; !error && select < 2; select++) {
    // spidev binds to this name.
    struct spi_board_info device = {.modalias = "dh2228fv", .chip_select = select, .max_speed_hz = 125000000};
    spi_new_device(controller, &device);
  }
  proc_create("wires", 0600, NULL, &log_operations);
  return error ?: i2c_add_numbered_adapter(&adapter) ?: gpiochip_add_data(&chip, NULL);
}

module_init(start);
MODULE_LICENSE("Dual MIT/GPL");
