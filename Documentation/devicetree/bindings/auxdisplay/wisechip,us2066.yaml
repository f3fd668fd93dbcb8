# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WiseChip US2066 character OLED controller

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  Drives 1 to 4 rows, from a 68-series or 80-series bus of 4 or 8 bits, SPI or
  I2C. On 4 bits, only reset-gpios can restore the order of the nibbles.

properties:
  compatible:
    const: wisechip,us2066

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

  wr-gpios:
    description: WR, active low. In place of enable-gpios, it selects the 80-series bus.
    maxItems: 1

  rd-gpios:
    description: RD, active low. Without it, the pin must be tied high.
    maxItems: 1

  samsung,contrast:
    description: The segment current that suits this glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 127

  wisechip,oscillator-level:
    description: A higher level gives a faster oscillator.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15
    default: 7

  wisechip,clock-divider:
    description: Oscillator cycles in a display clock.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16
    default: 1

  wisechip,phase1-period:
    description: The register's value for the time that a pixel discharges.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15
    default: 1

  wisechip,phase2-period:
    description: Display clocks for which a pixel is charged.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 15
    default: 15

  wisechip,vcomh-level:
    description: An idle common is at 0.65, 0.71, 0.77, 0.83 or 1 times VCC.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 4
    default: 4

  wisechip,sequential-segments:
    description: The segments are wired in order, and not as odd and even.
    type: boolean

  wisechip,swap-segment-halves:
    description: The left and right groups of segment pins are swapped.
    type: boolean

  wisechip,regulator-off:
    description: The regulator for 5 V logic is not needed.
    type: boolean

  wisechip,external-vsl:
    description: The board supplies VSL.
    type: boolean

  wisechip,gpio-high:
    description: The chip's GPIO pin must be high, as where it enables the supply for VCC.
    type: boolean

  wisechip,gpio-low:
    description: It must be low. With neither property it floats.
    type: boolean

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
        wr-gpios: false
    else:
      oneOf:
        - required:
            - enable-gpios
        - required:
            - wr-gpios

  - not:
      required:
        - wisechip,gpio-high
        - wisechip,gpio-low

  - if:
      required:
        - samsung,read-back
        - data-gpios
    then:
      anyOf:
        - required:
            - rd-gpios
        - required:
            - rw-gpios

dependencies:
  rd-gpios: [ wr-gpios ]
  rw-gpios: [ enable-gpios ]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
