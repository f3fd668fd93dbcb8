# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Winstar WS0010 character OLED controller

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  It is on Winstar's WEH modules and their relabelled copies, which have the pins of
  an HD44780 module. It takes a 4-bit or 8-bit bus or a backpack.

properties:
  compatible:
    const: winstar,ws0010

  spi-cpha: false

  display-height-chars:
    enum: [1, 2, 4]

  display-width-chars:
    maximum: 40

  samsung,character-rom:
    description: Chooses the bank that is nearest to that font.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ascii, cyrillic, hd44780-a00, st7066-0b]

  samsung,rom-bank:
    description: The font to start with.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3
    default: 0

required:
  - compatible

allOf:
  - $ref: samsung,s6a00xx-common.yaml#

  - if:
      properties:
        display-height-chars:
          const: 4
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      required:
        - samsung,read-back
        - data-gpios
    then:
      required:
        - rw-gpios

dependencies:
  data-gpios: [ enable-gpios ]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "winstar,ws0010";
        data-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>, <&gpio 24 GPIO_ACTIVE_HIGH>,
                     <&gpio 23 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 7 GPIO_ACTIVE_HIGH>;
        display-width-chars = <16>;
        display-height-chars = <2>;
    };
