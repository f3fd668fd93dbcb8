# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6a0072.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6A0072 character LCD controller

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  Drives 16 cells as one row or two, from a 4-bit or 8-bit bus or a backpack.

properties:
  compatible:
    const: samsung,s6a0072

  spi-cpha: false

  display-height-chars:
    enum: [1, 2]

  samsung,oscillator-hz:
    default: 155000

  samsung,output-pattern-b:
    description: The glass is bonded for COM/SEG output pattern B (M0).
    type: boolean

required:
  - compatible

allOf:
  - $ref: samsung,s6a00xx-common.yaml#

  - if:
      properties:
        display-height-chars:
          const: 1
    then:
      properties:
        display-width-chars:
          maximum: 16

  - if:
      properties:
        display-height-chars:
          const: 2
    then:
      properties:
        display-width-chars:
          maximum: 8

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
        compatible = "samsung,s6a0072";
        display-width-chars = <16>;
        display-height-chars = <1>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
    };
