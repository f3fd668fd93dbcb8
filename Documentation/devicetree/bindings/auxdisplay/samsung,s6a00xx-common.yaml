# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6a00xx-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties common to Samsung S6A00xx character LCD controllers

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  A node with reg is on SPI or I2C, and any other on a parallel bus. On I2C, a chip
  that has no such interface is behind a backpack at that address.

select: false

properties:
  reg:
    maxItems: 1

  spi-cpha: true

  spi-cpol: true

  label:
    description: The panel's name for users and their programs.

  display-height-chars:
    description: Rows of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32

  display-width-chars:
    description: Cells in a row of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  internal-buffer-width:
    description: Ignored. Allowed so that a hit,hd44780 node needs only a new compatible.
    $ref: /schemas/types.yaml#/definitions/uint32
    deprecated: true

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    description: E. A 40x4 has two, and the first strobes its upper two rows.
    minItems: 1
    maxItems: 2

  rs-gpios:
    description: RS.
    maxItems: 1

  rw-gpios:
    description: R/W. Without it, the pin must be tied low.
    maxItems: 1

  reset-gpios:
    description: The reset pin, which is active low.
    maxItems: 1

  vdd-supply: true

  backlight-gpios:
    description: A switch for the backlight.
    maxItems: 1

  backlight:
    description: A backlight device, in place of backlight-gpios.
    $ref: /schemas/types.yaml#/definitions/phandle

  leds:
    description: The LEDs of a colour backlight. They go on and off with the backlight.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 3
    maxItems: 3
    items:
      maxItems: 1

  led-names:
    description: The colour of each of those LEDs.
    $ref: /schemas/types.yaml#/definitions/string-array
    minItems: 3
    maxItems: 3
    items:
      enum: [red, green, blue]

  samsung,read-back:
    description:
      The chip may drive the data lines or SOD. They are wired for it, and the
      host tolerates the panel's logic level.
    type: boolean

  samsung,default-panel:
    description: This panel has /dev/lcd, in whichever order the panels appear.
    type: boolean

  samsung,refresh-interval-ms:
    description: How often the whole picture is sent again, to heal it; 0 for never.
    default: 0

  samsung,oscillator-hz:
    description:
      The slowest that this board's clock runs. Waits are stretched to match. Unless
      the chip's binding gives a default, that is the slowest of its datasheet.
    minimum: 125000
    maximum: 410000

  samsung,character-rom:
    description:
      The font, where it is not the chip's usual one. A chip with several known
      fonts starts with the bank that has these signs.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ascii, cyrillic, hd44780-a00, hd44780-a02, ks0073, st7066-0b]

  samsung,backlight-on:
    description: The glass cannot be read without its backlight, so that stays on.
    type: boolean

  samsung,no-streaming:
    description: On SPI, each byte must go in a transfer of its own.
    type: boolean

  samsung,backpack-expander:
    description:
      The chip on the backpack. The pins' defaults are those of the commonest
      board with that chip, YwRobot's or Adafruit's. An mcp23017 is wired as on
      Adafruit's RGB plate, with the panel on port B, three LEDs and five keys.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, mcp23008, mcp23017]
    default: pcf8574

  samsung,backpack-data-pins:
    description:
      The expander's pins for DB4 to DB7. The default is 4 to 7 on a PCF8574,
      and 3 to 6 on an MCP23008.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  samsung,backpack-rs-pin:
    description: The expander's pin for RS. The default is 0, or 1 on an MCP23008.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  samsung,backpack-rw-pin:
    description:
      The expander's pin for R/W. The default is 1 on a PCF8574. An MCP23008
      has none by default, and R/W is then grounded.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  samsung,backpack-enable-pin:
    description: The expander's pin for E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 2

  samsung,backpack-enable2-pin:
    description:
      The expander's pin for E2, which strobes the lower two rows of a 40x4. On such a
      glass the default is the pin for R/W, and R/W is then grounded.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  samsung,backpack-backlight-pin:
    description: The expander's pin for the backlight. The default is 3, or 7 on an MCP23008.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  samsung,backpack-backlight-active-low:
    description: A low level on that pin lights the backlight.
    type: boolean

  gpio-controller:
    description: The keys of a plate are also GPIO lines 0 to 4.

  "#gpio-cells":
    const: 2

  gpio-line-names:
    maxItems: 5

required:
  - display-height-chars
  - display-width-chars

allOf:
  - if:
      required:
        - reg
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        rw-gpios: false
    else:
      required:
        - data-gpios
        - rs-gpios

  - if:
      properties:
        compatible:
          not:
            contains:
              const: samsung,s6a0069
    then:
      properties:
        enable-gpios:
          maxItems: 1
        samsung,backpack-enable2-pin: false

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

dependencies:
  spi-cpha: [ spi-cpol ]
  spi-cpol: [ spi-cpha ]
  leds: [ led-names ]
  led-names: [ leds ]
  gpio-controller: [ "samsung,backpack-expander" ]
  samsung,no-streaming: [ reg ]
  samsung,backpack-expander: [ reg ]
  samsung,backpack-data-pins: [ reg ]
  samsung,backpack-rs-pin: [ reg ]
  samsung,backpack-rw-pin: [ reg ]
  samsung,backpack-enable-pin: [ reg ]
  samsung,backpack-enable2-pin: [ reg ]
  samsung,backpack-backlight-pin: [ reg ]
  samsung,backpack-backlight-active-low: [ reg ]

additionalProperties: true
