"""luma.oled's and Pillow's side of the suite. Takes a job's name and JSON; prints one number."""

import base64
import collections
import itertools
import json
import sys
import time

import luma.oled.device
from luma.core.render import canvas
from PIL import Image, ImageDraw, ImageFont

# An I2C message opens with an address byte and a control byte.
MESSAGE_OVERHEAD = 2


class CountingBus:
    """Stands in for luma's serial interface, and counts the bytes that I2C would carry."""

    def __init__(self):
        self.bytes = 0

    def command(self, *values):
        self.bytes += len(values) + MESSAGE_OVERHEAD

    def data(self, values):
        self.bytes += len(values) + MESSAGE_OVERHEAD

    def cleanup(self):
        pass


def microseconds(work, seconds):
    for _ in range(20):
        work()
    runs = 0
    start = time.perf_counter()
    while time.perf_counter() - start < seconds:
        for _ in range(10):
            work()
        runs += 10
    return (time.perf_counter() - start) * 1e6 / runs


def dashboard(job):
    device = getattr(luma.oled.device, job.get("controller", "ssd1309"))(CountingBus(), **job.get("options", {}))
    colors = collections.defaultdict(lambda: "white", job.get("colors", {}))
    font = ImageFont.load_default()
    texts = itertools.cycle(job["texts"])
    left, top, width, height = job["bar"]
    x, y, radius = job["circle"]

    def frame():
        with canvas(device) as draw:
            for row, text in enumerate(next(texts)):
                corner = (job["textLeft"], job["textTop"] + row * job["lineHeight"])
                draw.text(corner, text, font=font, fill=colors["text"])
            draw.rectangle(device.bounding_box, outline=colors["border"])
            draw.rectangle((left, top, left + width - 1, top + height - 1), fill=colors["bar"])
            for line in job["lines"]:
                draw.line(line, fill=colors["lines"])
            draw.ellipse((x - radius, y - radius, x + radius, y + radius), outline=colors["circle"])

    return microseconds(frame, job["seconds"])


def lines(job):
    draw = ImageDraw.Draw(Image.new("1", (128, 64)))

    def draw_all():
        for line in job["lines"]:
            draw.line(line, fill=255)

    return microseconds(draw_all, job["seconds"])


def photo(job):
    image = Image.frombytes("RGBA", (job["width"], job["height"]), base64.b64decode(job["data"]))
    return microseconds(lambda: image.convert("1").tobytes(), job["seconds"])


def bus_bytes(job):
    """The bytes for the frames after the first."""
    bus = CountingBus()
    size = (job["width"], job["height"])
    device = getattr(luma.oled.device, job["controller"])(bus, width=size[0], height=size[1])
    for index, frame in enumerate(job["frames"]):
        device.display(Image.frombytes("L", size, base64.b64decode(frame)).convert(device.mode))
        if index == 0:
            bus.bytes = 0
    return bus.bytes


JOBS = {"dashboard": dashboard, "lines": lines, "photo": photo, "bus-bytes": bus_bytes}
print(JOBS[sys.argv[1]](json.load(sys.stdin)))
