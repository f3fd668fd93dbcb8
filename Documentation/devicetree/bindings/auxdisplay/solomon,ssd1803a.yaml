# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/solomon,ssd1803a.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Solomon SSD1803A character LCD controller

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  Drives 1 to 4 rows and a line of icons, from a 4-bit or 8-bit bus, SPI or I2C.
  The defaults are those of the EA DOGS104 for a glass of 10 columns, of the
  DOGS164 for 16, and else of the DOGM204.

properties:
  compatible:
    const: solomon,ssd1803a

  display-height-chars:
    enum: [1, 2, 3, 4]

  display-width-chars:
    maximum: 20

  spi-max-frequency:
    minimum: 50000

  cs-gpios:
    description: Chip select on a parallel bus, active low. Without it, the pin must be tied low.
    maxItems: 1

  samsung,font-width:
    description: Dots in a cell of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [5, 6]
    default: 5

  samsung,reverse-segments:
    description: Left and right are swapped, against the makers' start-up examples.
    type: boolean

  samsung,reverse-commons:
    description: Top and bottom are swapped. With both, the glass is seen from the top.
    type: boolean

  samsung,power-mode:
    description: |
      Which drive voltages the board supplies:
        internal: none; booster and divider are on
        external-v0: V0; the divider is on
        external: V0 to V4
    $ref: /schemas/types.yaml#/definitions/string
    enum: [internal, external-v0, external]
    default: internal

  samsung,bias:
    description: The glass needs a bias of one over this.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5, 6, 7]
    default: 6

  samsung,regulator-ratio-percent:
    description: V0 over the reference. The default is 360 for 16 columns, and else 530.
    enum: [190, 220, 260, 300, 360, 440, 530, 650]

  samsung,contrast:
    description: What suits this glass. The default is 42 for 10 or 16 columns, and else 50.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  solomon,oscillator-hz:
    description: What to set the oscillator to. It decides the frame rate.
    enum: [420000, 460000, 500000, 540000, 580000, 620000, 640000, 680000]
    default: 540000

  solomon,temperature-coefficient-ppm:
    description: How far the drive voltage falls for each kelvin.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [500, 1000, 1500, 2000]
    default: 500

  samsung,character-rom:
    description: Chooses the bank that is nearest to that font.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ascii, cyrillic, hd44780-a00, hd44780-a02, ks0073]

  samsung,rom-bank:
    description: The font to start with.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 2
    default: 0

required:
  - compatible

allOf:
  - $ref: samsung,s6a00xx-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      properties:
        samsung,font-width:
          const: 6
      required:
        - samsung,font-width
    then:
      properties:
        display-width-chars:
          maximum: 16

  - if:
      required:
        - reg
    then:
      properties:
        cs-gpios: false
        rs-gpios: false
    else:
      required:
        - enable-gpios

  - if:
      required:
        - samsung,read-back
        - data-gpios
    then:
      required:
        - rw-gpios

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "solomon,ssd1803a";
            reg = <0x3c>;
            display-width-chars = <10>;
            display-height-chars = <4>;
            samsung,reverse-commons;
            samsung,reverse-segments;
        };
    };
