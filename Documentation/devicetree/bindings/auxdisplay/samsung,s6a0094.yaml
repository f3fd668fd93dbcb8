# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6a0094.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6A0094 character LCD controller

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  Drives 2 to 4 rows of 16 cells and 160 icons, from a 68-series or 80-series bus
  of 4 or 8 bits, from SPI with an RS line, or from a backpack. On 4 bits, only
  reset-gpios can restore the order of the nibbles.

properties:
  compatible:
    const: samsung,s6a0094

  display-height-chars:
    enum: [2, 3, 4]

  display-width-chars:
    maximum: 16

  wr-gpios:
    description: WR, active low. In place of enable-gpios, it selects the 80-series bus.
    maxItems: 1

  rd-gpios:
    description: RD, active low. Without it, the pin must be tied high.
    maxItems: 1

  cs-gpios:
    description: CSB on a parallel bus, active low. Without it, the pin must be tied low.
    maxItems: 1

  samsung,power-mode:
    description: |
      Which drive voltages the board supplies:
        internal: none; converter, regulator and follower are on
        external-vout: VOUT; regulator and follower are on
        external-v0: V0; the follower is on
        external: V0 to V4
    $ref: /schemas/types.yaml#/definitions/string
    enum: [internal, external-vout, external-v0, external]
    default: internal

  samsung,bias:
    description: The glass needs a bias of one over this.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  samsung,regulator-ratio-percent:
    description: V0 over the 2 V reference, with the chip's own resistors.
    enum: [281, 300, 327, 350]
    default: 281

  samsung,external-resistors:
    description: Resistors at the VR pin set that ratio instead.
    type: boolean

  samsung,external-clock:
    description: The CK pin has a clock, so the oscillator stays off.
    type: boolean

  samsung,contrast:
    description: The value of the electronic volume register that suits this glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 31
    default: 16

  samsung,reverse-commons:
    description: The glass is bonded with COM1 at the bottom.
    type: boolean

  samsung,rom-bank:
    description: The font to start with.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3
    default: 0

required:
  - compatible

allOf:
  - $ref: samsung,s6a00xx-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        cs-gpios: false
        wr-gpios: false
    else:
      oneOf:
        - required:
            - enable-gpios
        - required:
            - wr-gpios

  - if:
      required:
        - spi-max-frequency
    then:
      required:
        - rs-gpios
      properties:
        samsung,read-back: false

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
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,s6a0094";
        display-width-chars = <16>;
        display-height-chars = <3>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 16 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
        samsung,bias = <4>;
        samsung,regulator-ratio-percent = <300>;
    };
