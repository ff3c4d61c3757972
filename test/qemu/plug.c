// SPDX-License-Identifier: MIT
// For the QEMU guest only: an i2c-tiny-usb adapter with a panel on it, as a gadget on the kernel's
// dummy USB controller. Loading this module plugs it in, and unloading pulls it out. The hub code
// and the driver that meet it are the real ones. What reaches the panel goes to the log of wires.c.
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/usb/gadget.h>

enum { GET_FUNCTIONS = 1, GET_STATUS = 3, FIRST_TRANSFER = 4, ANSWERED = 1, SILENT = 2, PANEL = 0x3c };

void wires_note_i2c(const u8 *bytes, size_t length);

static const struct usb_device_descriptor device = {
    .bLength = USB_DT_DEVICE_SIZE,
    .bDescriptorType = USB_DT_DEVICE,
    .bcdUSB = 0x110,
    .bMaxPacketSize0 = 64,
    .idVendor = 0x0403,
    .idProduct = 0xc631,
    .bNumConfigurations = 1,
};
// One configuration with one interface, which has no endpoints of its own.
static const u8 configuration[] = {9, USB_DT_CONFIG,    18, 0, 1, 1,    0, 0x80, 5,
                                   9, USB_DT_INTERFACE, 0,  0, 0, 0xff, 0, 0,    0};
static const u32 functions = I2C_FUNC_I2C;

static struct usb_request *request;
static u8 buffer[8192], status;
static bool is_for_panel;

static void finish(struct usb_ep *endpoint, struct usb_request *done) {
  if (is_for_panel && done->status == 0) wires_note_i2c(buffer, done->actual);
}

static int answer(struct usb_gadget *gadget, const void *bytes, size_t length, size_t most) {
  request->length = min(length, most);
  if (bytes) memcpy(buffer, bytes, request->length);
  return usb_ep_queue(gadget->ep0, request, GFP_ATOMIC);
}

static int setup(struct usb_gadget *gadget, const struct usb_ctrlrequest *control) {
  size_t most = control->wLength;
  is_for_panel = false;
  if ((control->bRequestType & USB_TYPE_MASK) == USB_TYPE_STANDARD) {
    int wanted = control->bRequest == USB_REQ_GET_DESCRIPTOR ? control->wValue >> 8 : 0;
    if (wanted == USB_DT_DEVICE) return answer(gadget, &device, sizeof device, most);
    if (wanted == USB_DT_CONFIG) return answer(gadget, configuration, sizeof configuration, most);
    return wanted ? -EOPNOTSUPP : answer(gadget, NULL, 0, 0);
  }
  if (control->bRequest == GET_FUNCTIONS) return answer(gadget, &functions, sizeof functions, most);
  if (control->bRequest == GET_STATUS) return answer(gadget, &status, 1, most);
  if (control->bRequest >= FIRST_TRANSFER) {
    status = control->wIndex == PANEL ? ANSWERED : SILENT;
    is_for_panel = status == ANSWERED && !(control->bRequestType & USB_DIR_IN);
  }
  return answer(gadget, NULL, sizeof buffer, most);
}

static int bind(struct usb_gadget *gadget, struct usb_gadget_driver *driver) {
  request = usb_ep_alloc_request(gadget->ep0, GFP_KERNEL);
  request->buf = buffer;
  request->complete = finish;
  return 0;
}

static void unbind(struct usb_gadget *gadget) { usb_ep_free_request(gadget->ep0, request); }
static void ignore(struct usb_gadget *gadget) {}

static struct usb_gadget_driver plug = {
    .function = "plug",
    .max_speed = USB_SPEED_FULL,
    .bind = bind,
    .unbind = unbind,
    .setup = setup,
    .reset = ignore,
    .disconnect = ignore,
    .driver = {.name = "plug"},
};

module_driver(plug, usb_gadget_register_driver, usb_gadget_unregister_driver);
MODULE_LICENSE("Dual MIT/GPL");
