"""The status screen of probes/service-hand.ts in luma.oled. It takes and prints the same."""

import array
import fcntl
import os
import signal
import struct
import sys
import time

import luma.oled.device
from luma.core.interface import serial
from luma.core.render import canvas
from PIL import ImageFont

SHORT_TITLE = "Kitchen"
LONG_TITLE = "Claude Debussy - Suite bergamasque, L. 75: III. Clair de lune"
SPI_IOC_MESSAGE_1 = 0x40206B00


class ShimSpi:
    """Stands in for py-spidev, which reads settings that the shim lacks. One system call a write."""

    def open(self, port, device):
        self.fd = os.open(f"/dev/spidev{port}.{device}", os.O_RDWR)

    def writebytes(self, values):
        data = array.array("B", values)
        address, length = data.buffer_info()
        transfer = struct.pack("QQIIHB5x", address, 0, length, self.max_speed_hz, 0, 8)
        fcntl.ioctl(self.fd, SPI_IOC_MESSAGE_1, transfer)


def open_bus(transport):
    if transport.startswith("i2c"):
        return serial.i2c(port=1)
    if transport.startswith("spi"):
        # RPi.GPIO sets the D/C pin with no system call, so here that is free.
        return serial.spi(spi=ShimSpi(), gpio=serial.noop())
    return serial.noop()


def draw_meter(draw, label, value, y):
    draw.text((0, y), f"{label} {round(100 * value)}%", font=font, fill="white")
    draw.rectangle((54, y, 127, y + 9), outline="white")
    draw.rectangle((56, y + 2, 56 + round(69 * value), y + 7), fill="white")


def finish(*_):
    print(frames, flush=True)
    os._exit(0)


fps, panel, transport = int(sys.argv[1]), sys.argv[2], sys.argv[3]
device = getattr(luma.oled.device, panel.split("-")[0])(open_bus(transport))
font = ImageFont.load_default()
frames = 0
signal.signal(signal.SIGTERM, finish)
print("ready", flush=True)

start = time.monotonic()
while True:
    time.sleep(max(0, start + (frames + 1) / fps - time.monotonic()))
    second = int(time.time())
    with canvas(device) as draw:
        if fps == 1:
            draw.text((0, 0), SHORT_TITLE, font=font, fill="white")
        else:
            draw.text((-(frames % 240), 0), LONG_TITLE, font=font, fill="white")
        draw.text((0, 16), time.strftime("%H:%M:%S", time.gmtime(second)), font=font, fill="white")
        draw_meter(draw, "CPU", second * 37 % 101 / 100, 34)
        draw_meter(draw, "RAM", (40 + second % 20) / 100, 50)
    frames += 1
