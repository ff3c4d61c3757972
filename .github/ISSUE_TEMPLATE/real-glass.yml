name: Report from real glass
description: You ran oledkit on a panel. Reports that it worked help as much as those that it did not.
title: "Glass: "
body:
  - type: dropdown
    id: result
    attributes:
      label: What did the panel show?
      options:
        - The right picture
        - A picture, but shifted, mirrored, dim or in wrong colours
        - Noise
        - Nothing
    validations:
      required: true
  - type: input
    id: module
    attributes:
      label: Module
      description: Its maker and part number, or where it came from, and what is printed on its back.
    validations:
      required: true
  - type: input
    id: command
    attributes:
      label: Command
      description: With the panel and transport that you used.
      placeholder: npx oledkit test-pattern --panel ssd1306-128x64 --transport i2c:1
    validations:
      required: true
  - type: textarea
    id: photo
    attributes:
      label: Photo of the test pattern
      description: Straight on, with all four edges of the glass in view.
  - type: textarea
    id: wiring
    attributes:
      label: Board and wiring
      description: The board, its system, and which pin goes where.
      placeholder: Pi Zero 2 W, Raspberry Pi OS 12. VCC 3.3 V, GND, SDA GPIO 2, SCL GPIO 3.
  - type: textarea
    id: output
    attributes:
      label: Output
      description: Of `npx oledkit --version` and `npx oledkit doctor`; on I2C, of `npx oledkit detect` too; and any error.
      render: text
  - type: textarea
    id: others
    attributes:
      label: Does another library drive it?
      description: If so, which, and with what constructor or settings.
