# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7036.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032 and ST7036 character LCD controllers

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  They drive a chip-on-glass panel and a line of icons, and make its voltages. The
  ST7032 is on I2C. The ST7036 also takes a 4-bit or 8-bit bus, or SPI with an RS
  line. The defaults are for a supply of 3.3 V. They are those of the AQM0802 on an
  ST7032, and those of the EA DOGM081, DOGM162 or DOGM163 on an ST7036 with 1, 2 or
  3 rows.

properties:
  compatible:
    enum:
      - sitronix,st7032
      - sitronix,st7036

  display-height-chars:
    enum: [1, 2, 3]

  display-width-chars:
    maximum: 20

  cs-gpios:
    description: Chip select on a parallel bus, active low. Without it, the pin must be tied low.
    maxItems: 1

  samsung,power-mode:
    description: |
      Which drive voltages the board supplies:
        internal: none; booster and follower are on. The supply is at most 3.5 V.
        external-vout: VOUT, as on a module at 5 V; the follower is on
        external: V0 to V4
    $ref: /schemas/types.yaml#/definitions/string
    enum: [internal, external-vout, external]
    default: internal

  samsung,bias:
    description: The glass needs a bias of one over this.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  samsung,regulator-ratio-percent:
    description:
      V0 over the reference. The default is 200 on an ST7032. On an ST7036 it is
      300 with three rows, and else 250.
    enum: [100, 125, 150, 180, 200, 250, 300, 375]

  samsung,contrast:
    description:
      What suits this glass. The reference is (36 + contrast) percent of the supply.
      The default is 32 on an ST7032, and 28, 24 or 18 on an ST7036 with 1, 2 or 3 rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

required:
  - compatible

allOf:
  - $ref: samsung,s6a00xx-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      properties:
        compatible:
          const: sitronix,st7032
    then:
      properties:
        display-height-chars:
          maximum: 2
        display-width-chars:
          maximum: 16
        rs-gpios: false
      required:
        - reg

  - if:
      properties:
        display-height-chars:
          const: 3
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
        samsung,read-back: false
    else:
      required:
        - enable-gpios

dependencies:
  samsung,read-back: [ rw-gpios ]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7036";
            reg = <0>;
            spi-max-frequency = <1000000>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            display-width-chars = <16>;
            display-height-chars = <3>;
        };
    };
